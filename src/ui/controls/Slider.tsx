import './controls.css';
import { useId } from 'react';

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  /** The value in words, if the number alone does not say enough. */
  shown?: string;
  onChange: (value: number) => void;
}

export function Slider({
  label,
  value,
  min,
  max,
  shown = String(value).replace('-', '−'),
  onChange,
}: SliderProps) {
  const id = useId();
  return (
    <div className="field slider">
      <label htmlFor={id} className="field-label">
        {label}
      </label>
      <span aria-hidden>{shown}</span>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        aria-valuetext={shown}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
