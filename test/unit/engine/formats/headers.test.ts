import { expect, test } from 'vitest';
import { parseFormat } from '../../../../src/engine/index.ts';
import { DEFAULT_FORMATS } from '../../../../src/present/formats/setup.ts';
import { formatsView } from '../../../../src/present/formats/view.ts';

const HEADER = `#ifdef __USE_MISC
typedef struct route_s { struct in_addr gateway; uint16_t metric; } route;
#endif
struct udphdr { uint16_t source, dest; };
union widest { long double number; };`;

test('a struct is chosen by its name or its tag, even if the last one cannot be read', () => {
  expect(() => parseFormat(HEADER)).toThrow(/long double/);
  for (const struct of ['route', 'route_s'])
    expect(parseFormat(HEADER, { struct })).toMatchObject({
      bits: 64,
      fields: [
        { name: 'gateway.s_addr', bits: 32 },
        { name: 'metric', offset: 32 },
      ],
    });
  expect(() => parseFormat(HEADER, { struct: 'udphrd' })).toThrow(/no struct or union “udphrd”.*udphdr/);
  expect(() => parseFormat('a:1', { struct: 'a' })).toThrow(/no struct to choose/);
  const both = 'typedef struct packed { logic [2:0] a; } one; typedef struct packed { logic b; } two;';
  expect(parseFormat(both, { struct: 'one' }).bits).toBe(3);
});

test('the page offers the structs beside a mistake, and passes over a choice made for another text', () => {
  const view = (format, struct) => formatsView({ ...DEFAULT_FORMATS, format, struct });
  expect(view(HEADER, '').problems[0].structs).toEqual(['route', 'udphdr', 'widest']);
  expect(view(HEADER, 'udphdr').value.reading).toMatch(/choose the byte order big-endian/);
  expect(view('struct other { char a; };', 'udphdr').value.format.name).toBe('other');
});

test('a header may be ten times as long as another text', () => {
  const comments = '/* Nothing here is code. */\n'.repeat(10_000);
  expect(parseFormat(`${comments}struct s { char a; };`).bits).toBe(8);
  expect(() => parseFormat(`${comments}${comments}struct s { char a; };`)).toThrow(/500,000/);
  expect(() => parseFormat('a:1 '.repeat(20_000))).toThrow(/50,000/);
});

test('a struct that is not defined is named as that', () => {
  expect(() => parseFormat('struct s { struct missing m; };')).toThrow(/struct missing is not defined/);
});
