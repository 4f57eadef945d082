import { Copy, Download } from 'lucide-react';
import { copyText } from '../../browser/clipboard.ts';
import { download } from '../../browser/download.ts';
import { Listing } from '../../figures/listing/Listing.tsx';
import type { FormatsView } from '../../present/formats/types.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { useIsStale, useResults } from './store.ts';
import { Links } from './ViewSections.tsx';

export function CodeScreen({ view, code }: { view: FormatsView; code: NonNullable<FormatsView['code']> }) {
  const isStale = useIsStale();
  const isSearching = useResults(({ unfinished }) => unfinished !== undefined);
  const isOld = isStale || isSearching;
  const tools = (
    <>
      {!isOld && <Links view={view} />}
      <Button icon={Copy} disabled={isOld} onClick={() => copyText(code.text, 'The code')}>
        Copy
      </Button>
      <IconButton
        label="Download the code"
        icon={Download}
        disabled={isOld}
        onClick={() => download(code.fileName, code.text)}
      />
    </>
  );
  const sentence = isSearching
    ? 'Searching for short code. The listing is still the old one.'
    : isStale
      ? STALE_SENTENCE
      : code.sentence;
  return (
    <PageStage hint="" tools={tools} footer={<Sentence>{sentence}</Sentence>}>
      <PictureArea isStale={isStale}>
        <Listing
          lines={code.text.trimEnd().split('\n')}
          marked={[]}
          canPress={() => false}
          onPress={() => undefined}
        />
      </PictureArea>
    </PageStage>
  );
}
