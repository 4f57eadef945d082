import './teaching.css';
import { Copy, Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { during } from '../browser/activity.ts';
import { copyText } from '../browser/clipboard.ts';
import { download, fileNameFrom } from '../browser/download.ts';
import { reportFailure } from '../browser/loadFailure.ts';
import { isLocal } from '../browser/localAddress.ts';
import { BitloomError } from '../engine/errors.ts';
import { MAX_NAME_LENGTH } from '../engine/exercises/ids.ts';
import { withCommas } from '../engine/text/phrases.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Checkbox } from '../ui/controls/Choice.tsx';
import { Dialog } from '../ui/controls/Dialog.tsx';
import { TextField } from '../ui/controls/TextField.tsx';
import { useShell } from '../ui/page/shell.ts';
import {
  courseOf,
  fileOf,
  type Handout,
  isLesson,
  nameOf,
  othersBeside,
  pageStateOf,
  studentsCopyOf,
} from './handouts.ts';

/** Mail programs and course systems often cut a longer link. */
const LONGEST_SAFE_LINK = 2000;
const HOSTED_KEY = 'bitloom:hosted-at';

const showing = (setProblem: (message: string) => void) => (error: unknown) =>
  error instanceof BitloomError ? setProblem(error.message) : reportFailure(error);

function OneFile({ copy }: { copy: Handout }) {
  const { savedStates, downloadCourse } = useShell();
  const [others, setOthers] = useState<Handout[]>([]);
  const [added, setAdded] = useState<Handout[]>([]);
  const [title, setTitle] = useState(nameOf(copy));
  const [problem, setProblem] = useState('');
  useEffect(() => {
    during('working', othersBeside(copy, savedStates)).then(setOthers, reportFailure);
  }, [copy, savedStates]);

  async function save(): Promise<void> {
    setProblem('');
    const all = [copy, ...(await Promise.all(added.map(studentsCopyOf)))];
    const byName = new Intl.Collator(undefined, { numeric: true }).compare;
    await downloadCourse(
      courseOf(
        title.trim() || nameOf(copy),
        all.sort((one, other) => byName(nameOf(one), nameOf(other))),
      ),
    );
  }

  return (
    <section className="hand-out">
      <h3>As one HTML file</h3>
      <p>
        It has all of Bitloom inside, and works with no network. Send it, or put it on your course’s page.
      </p>
      {others.length > 0 && (
        <fieldset className="field hand-out-others">
          <legend className="field-label">Also put these in</legend>
          {others.map((other) => (
            <Checkbox
              key={`${isLesson(other)} ${nameOf(other)}`}
              isOn={added.includes(other)}
              onChange={(isOn) => setAdded(isOn ? [...added, other] : added.filter((each) => each !== other))}
            >
              {nameOf(other)} ({isLesson(other) ? 'lesson' : 'assignment'})
            </Checkbox>
          ))}
        </fieldset>
      )}
      {added.length > 0 && (
        <TextField
          label="The course’s title"
          isProse
          value={title}
          limit={MAX_NAME_LENGTH}
          onChange={setTitle}
        />
      )}
      <div className="button-row">
        <Button
          isPrimary
          icon={Download}
          onClick={() => during('working', save()).catch(showing(setProblem))}
        >
          Download the HTML file
        </Button>
        <Button
          onClick={() =>
            download(`${fileNameFrom(nameOf(copy))}.bitloom.json`, fileOf(copy), 'application/json')
          }
        >
          Download it without Bitloom
        </Button>
      </div>
      <p className="hint">
        The second is a small file, for students who have Bitloom already. They choose File → Open a file.
      </p>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </section>
  );
}

function rememberedHost(): string {
  try {
    return localStorage.getItem(HOSTED_KEY) ?? '';
  } catch {
    return '';
  }
}

function rememberHost(address: string): void {
  try {
    localStorage.setItem(HOSTED_KEY, address);
  } catch {
    // With storage blocked, she types it again next time.
  }
}

/** Undefined unless it is the address of a web page. */
function siteAt(text: string): URL | undefined {
  const address = text.trim();
  return /^https?:\/\/\S+$/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
}

function AsLink({ copy }: { copy: Handout }) {
  const { linkTo } = useShell();
  const [hosted, setHosted] = useState(rememberedHost);
  const isHere = isLocal(location);
  const site = isHere ? siteAt(hosted) : new URL(location.href);
  const link = site && new URL(linkTo(pageStateOf(copy)), site).href;
  const mistake = site
    ? isLocal(site) && 'This address too works only on this computer.'
    : hosted.trim() !== '' && 'Write the whole address, starting with https://.';
  return (
    <section className="hand-out">
      <h3>As a link</h3>
      {isHere && (
        <>
          <p className="hand-out-warning" role="note">
            <strong>A link to this Bitloom would not work for your students.</strong> Its address,{' '}
            {location.hostname || 'a file on your disk'}, is your own computer. Hand out the file, or name a
            copy that is on a web server. The command <code>bitloom --host</code> serves one to a classroom.
          </p>
          <TextField
            label="The address of a hosted copy"
            value={hosted}
            limit={LONGEST_SAFE_LINK}
            problem={mistake ? { message: mistake } : undefined}
            onChange={(address) => {
              setHosted(address);
              rememberHost(address);
            }}
          />
        </>
      )}
      {link && (
        <div className="hand-out-link">
          <TextField label="The students’ link" value={link} limit={Infinity} onChange={() => undefined} />
          <Button icon={Copy} onClick={() => copyText(link, 'The link')}>
            Copy the link
          </Button>
        </div>
      )}
      {link && link.length > LONGEST_SAFE_LINK && (
        <p className="hint">
          This link has {withCommas(link.length)} characters, and some mail programs would cut it. A file is
          safer.
        </p>
      )}
    </section>
  );
}

/** `warning` is about problems that do not stop it from being handed out. */
export function HandOutDialog({
  handout,
  warning,
  onClose,
}: {
  handout: Handout;
  warning?: string;
  onClose: () => void;
}) {
  const [asked] = useState(handout);
  const [copy, setCopy] = useState<Handout>();
  const [problem, setProblem] = useState('');
  useEffect(() => {
    studentsCopyOf(asked).then(setCopy, showing(setProblem));
  }, [asked]);
  return (
    <Dialog
      title={`Hand out “${nameOf(asked)}”`}
      description="The students’ copy leaves out your solutions and your notes. Keep your own copy to mark with."
      className="hand-out-dialog"
      onClose={onClose}
    >
      {(problem || warning) && (
        <p className="problem" role="alert">
          {problem || warning}
        </p>
      )}
      {copy && (
        <>
          <OneFile copy={copy} />
          <AsLink copy={copy} />
          <section className="hand-out">
            <h3>What a browser cannot keep secret</h3>
            <p>
              Your programs stay with you: students get only the results that theirs must give. Every other
              answer can be worked out by Bitloom itself, on its own pages or in the key. Students can read
              the hints and the answers to questions, and can type any name. Use this for practice, or under
              supervision.
            </p>
          </section>
        </>
      )}
    </Dialog>
  );
}
