import { Course, Manual, RecentWork } from './Reading.tsx';
import { Uses } from './Uses.tsx';

/** All but the first screen. It is fetched once the first picture is up. */
export default function Below() {
  return (
    <>
      <Uses />
      <Course />
      <RecentWork />
      <Manual />
    </>
  );
}
