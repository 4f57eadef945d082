import { ArrowDown, ArrowUp, Printer, Trash2 } from 'lucide-react';
import { LESSONS } from '../../content/lessons.ts';
import { MAX_LESSON_LENGTH } from '../../engine/lessons/options.ts';
import type { Lesson } from '../../engine/lessons/types.ts';
import { type Slide, slidesOf, TEXT_SLIDE } from '../../teaching/lecture/slides.ts';
import { COURSE_LESSONS } from '../../teaching/ownCourse.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Checkbox } from '../../ui/controls/Choice.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickStage } from '../../ui/page/PickList.tsx';
import { type Shell, useShell } from '../../ui/page/shell.ts';
import { type Deck, MAX_CAPTION_LENGTH, slidesDocument } from './saved.ts';
import { changeSlide, insertSlide, moveSlide, openDeck, removeSlide } from './store.ts';

const ALL_LESSONS = [...COURSE_LESSONS, ...LESSONS];

const openLesson = (lesson: Lesson, shell: Shell) =>
  openDeck({ title: lesson.title, slides: slidesOf(lesson, shell) });

export function ReadyDecks() {
  const shell = useShell();
  const decks = ALL_LESSONS.map((lesson) => ({
    title: lesson.title,
    detail: lesson.summary,
    isCurrent: false,
    onPick: () => openLesson(lesson, shell),
  }));
  return (
    <PickStage
      title="Start from a lesson"
      items={decks}
      hint="Or set up a picture on any page, and choose File → Add this picture to Slides. A lesson that you write presents itself, under Write a lesson."
    />
  );
}

function NewDeckMenu() {
  const shell = useShell();
  return (
    <Menu label="New">
      <MenuItem onSelect={() => openDeck({ title: '', slides: [] })}>An empty deck</MenuItem>
      {ALL_LESSONS.map((lesson) => (
        <MenuItem key={lesson.id} onSelect={() => openLesson(lesson, shell)}>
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
  const field = (name: 'caption' | 'text' | 'notes', label: string, rows: number, limit: number) => (
    <TextField
      {...{ label, rows, limit }}
      isProse
      value={slide[name] ?? ''}
      onChange={(text) => changeSlide(index, { [name]: text }, `${name} ${index}`)}
    />
  );
  return (
    <PanelSection title={`Slide ${index + 1}`} action={actions}>
      {field('caption', 'Caption', 2, MAX_CAPTION_LENGTH)}
      {field('text', 'Text, in Markdown', 7, MAX_LESSON_LENGTH)}
      {field('notes', 'Notes, which the audience does not see', 3, MAX_LESSON_LENGTH)}
      {slide.page && (
        <Checkbox
          isOn={slide.isStepped}
          onChange={(isStepped) => changeSlide(index, { isStepped, to: undefined })}
        >
          A clicker steps through it before going on
        </Checkbox>
      )}
    </PanelSection>
  );
}

interface DeckPanelProps {
  deck: Deck;
  index: number;
  isOnPaper: boolean;
  onPaper: (isOnPaper: boolean) => void;
}

export function DeckPanel({ deck: { title, slides }, index, isOnPaper, onPaper }: DeckPanelProps) {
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
        <div className="button-row">
          <Menu label="Add a slide">
            <MenuItem
              onSelect={() => insertSlide(index + 1, { ...TEXT_SLIDE, caption: title, isTitle: true })}
            >
              A title slide
            </MenuItem>
            <MenuItem onSelect={() => insertSlide(index + 1, TEXT_SLIDE)}>A text slide</MenuItem>
          </Menu>
          <Button
            icon={Printer}
            disabled={slides.length === 0}
            aria-pressed={isOnPaper}
            onClick={() => onPaper(!isOnPaper)}
          >
            Print form
          </Button>
        </div>
        <p className="hint">
          Add any picture with File → Add this picture to Slides. A link to the deck, or its file, has your
          notes in it.
        </p>
      </PanelSection>
      {slides[index] && <SlideFields slide={slides[index]} index={index} />}
    </div>
  );
}
