import { lazy, Suspense, useEffect, useState } from 'react';
import { beforeFirstIdle, during } from '../../browser/activity.ts';
import { courseJson } from '../../browser/course.ts';
import { LiveNetwork } from './LiveNetwork.tsx';
import { PasteBox } from './PasteBox.tsx';
import './start.css';

const Below = lazy(() => during('loading', import('./Below.tsx')));
const OwnCourse = lazy(() => during('loading', import('./OwnCourse.tsx')));

export default function StartPage() {
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => {
    beforeFirstIdle(() => setIsPainted(true));
    void during('working', Promise.resolve());
  }, []);
  return (
    <main className="start">
      {courseJson() !== undefined && <OwnCourse />}
      <section className="start-hero">
        <div>
          <h1>Bitloom</h1>
          <p className="start-lead">
            Watch bits move through permutation networks, processor instructions and packed formats.
          </p>
          <PasteBox />
          <p>
            New here? <a href="#/lessons?lesson=slow">Take the first lesson</a>, or click a switch of this
            Beneš network.
          </p>
        </div>
        <LiveNetwork name="the Beneš network" />
      </section>
      <Suspense>{isPainted && <Below />}</Suspense>
    </main>
  );
}
