import notices from 'virtual:licences';
import { Dialog } from '../ui/controls/Dialog.tsx';

export default function LicencesDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog
      title="Licences"
      description="The notices of the libraries and fonts that Bitloom includes."
      className="is-wide"
      onClose={onClose}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section className="licences mono" aria-label="Notices" tabIndex={0}>
        {notices}
      </section>
    </Dialog>
  );
}
