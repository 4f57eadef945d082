import { CIPHER_TABLES, PATTERNS } from '../../engine/permutation/catalogue.ts';
import { Menu, MenuGroup, MenuItem } from '../controls/Menu.tsx';

type Groups = Record<string, readonly { id: string; name: string }[]>;

export function Examples({
  first,
  more,
  onOpen,
}: {
  first?: Groups;
  more?: Groups;
  onOpen: (id: string) => void;
}) {
  const groups: Groups = {
    ...first,
    'Patterns, at the current size': PATTERNS,
    'Cipher tables': CIPHER_TABLES,
    ...more,
  };
  return (
    <Menu label="Examples">
      {Object.entries(groups).map(([label, entries]) => (
        <MenuGroup key={label} label={label}>
          {entries.map(({ id, name }) => (
            <MenuItem key={id} onSelect={() => onOpen(id)}>
              {name}
            </MenuItem>
          ))}
        </MenuGroup>
      ))}
    </Menu>
  );
}
