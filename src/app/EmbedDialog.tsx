import { useEffect, useState } from 'react';
import { copyText } from '../browser/clipboard.ts';
import { localWarning } from '../browser/localAddress.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Dialog } from '../ui/controls/Dialog.tsx';
import { TextField } from '../ui/controls/TextField.tsx';
import { toEmbedLink } from './saving/links.ts';
import { shownPicture } from './snapshot.ts';

async function embedCode(): Promise<string> {
  const picture = await shownPicture();
  const frame = document.createElement('iframe');
  frame.title = `Bitloom: ${picture.page.title}`;
  frame.width = '800';
  frame.height = '560';
  frame.style.border = '0';
  // The browser escapes the address, and a frame that is in no page loads nothing.
  frame.src = new URL(toEmbedLink(picture, picture.step), location.href).href;
  return frame.outerHTML;
}

export default function EmbedDialog({ onClose }: { onClose: () => void }) {
  const [{ code, problem }, setResult] = useState<{ code?: string; problem?: string }>({});
  useEffect(() => {
    embedCode().then(
      (made) => setResult({ code: made }),
      (error: Error) => setResult({ problem: error.message }),
    );
  }, []);
  return (
    <Dialog
      title="Embed this picture"
      description={`Paste this into your own page. It shows the picture at this step, with its transport, and stores nothing but an exercise’s answer.${localWarning()}`}
      onClose={onClose}
    >
      {problem && <p className="problem">{problem}</p>}
      {code && (
        <>
          <TextField label="HTML" rows={5} value={code} limit={code.length} onChange={() => undefined} />
          <Button onClick={() => copyText(code, 'The HTML')}>Copy</Button>
        </>
      )}
    </Dialog>
  );
}
