import { ArrowDown, ArrowUp, Presentation, Trash2 } from 'lucide-react';
import { setPresenting } from '../../browser/presenting.ts';
import type { Lesson } from '../../content/lesson.ts';
import { slidesOf } from '../../content/lessonSlides.ts';
import { LESSONS } from '../../content/lessons.ts';
import { counted } from '../../engine/text/phrases.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Checkbox } from '../../ui/controls/Choice.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickList, PickStage } from '../../ui/page/PickList.tsx';
import { type Deck, MAX_CAPTION_LENGTH, type Slide, slidesDocument } from './saved.ts';
import { changeSlide, goTo, moveSlide, openDeck, removeSlide } from './store.ts';

const openLesson = (lesson: Lesson) => openDeck({ title: lesson.title, slides: slidesOf(lesson) });

export function ReadyDecks() {
  const decks = LESSONS.map((lesson) => ({
    title: lesson.title,
    detail: `${lesson.summary} ${counted(slidesOf(lesson).length, 'slide').replace(' ', '\u00a0')}.`,
    isCurrent: false,
    onPick: () => openLesson(lesson),
  }));
  return (
    <PickStage
      title="Start from a lesson’s pictures"
      items={decks}
      hint="Or set up a picture on any page, and choose File → Add this picture to Slides."
    />
  );
}

function NewDeckMenu() {
  return (
    <Menu label="New">
      <MenuItem onSelect={() => openDeck({ title: '', slides: [] })}>An empty deck</MenuItem>
      {LESSONS.map((lesson) => (
        <MenuItem key={lesson.id} onSelect={() => openLesson(lesson)}>
          {lesson.title}
        </MenuItem>
      ))}
    </Menu>
  );
}

function SlideFields({ slide, index }: { slide: Slide; index: number }) {
  const actions = (
    <span>
      <IconButton label="Move it earlier" icon={ArrowUp} onClick={() => moveSlide(index, index - 1)} />
      <IconButton label="Move it later" icon={ArrowDown} onClick={() => moveSlide(index, index + 1)} />
      <IconButton label="Delete this slide" icon={Trash2} onClick={() => removeSlide(index)} />
    </span>
  );
  return (
    <PanelSection title={`Slide ${index + 1}`} action={actions}>
      <TextField
        label="Caption"
        isProse
        rows={2}
        value={slide.caption}
        limit={MAX_CAPTION_LENGTH}
        onChange={(caption) => changeSlide(index, { caption }, `caption ${index}`)}
      />
      <Checkbox isOn={slide.isStepped} onChange={(isStepped) => changeSlide(index, { isStepped })}>
        A clicker steps through it before going on
      </Checkbox>
    </PanelSection>
  );
}

export function DeckPanel({ deck: { title, slides }, index }: { deck: Deck; index: number }) {
  const items = slides.map(({ caption }, at) => ({
    title: `${at + 1}. ${caption}`,
    isCurrent: at === index,
    onPick: () => goTo(at),
  }));
  return (
    <div className="page-panel">
      <PanelSection title="Deck" action={<NewDeckMenu />}>
        <TextField
          label="Title"
          isProse
          value={title}
          limit={MAX_CAPTION_LENGTH}
          onChange={(text) => slidesDocument.getState().edit({ title: text }, 'title')}
        />
        <Button
          isPrimary
          icon={Presentation}
          disabled={slides.length === 0}
          onClick={() => setPresenting(true)}
        >
          Present the deck
        </Button>
      </PanelSection>
      {slides[index] && <SlideFields slide={slides[index]} index={index} />}
      <PanelSection title="Slides">
        <PickList label="Slides" items={items} />
        <p className="hint">
          Add any picture with File → Add this picture to Slides. Share the deck with Copy link, or File →
          Save to a file.
        </p>
      </PanelSection>
    </div>
  );
}
