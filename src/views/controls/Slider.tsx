import './controls.css';
import { useId } from 'react';

interface SliderProps {
  label: string;
  value: number;
  least: number;
  most: number;
  /** The value in words, if the number alone does not say enough. */
  shown?: string;
  onChange: (value: number) => void;
}

export function Slider({
  label,
  value,
  least,
  most,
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
        min={least}
        max={most}
        value={value}
        aria-valuetext={shown}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
