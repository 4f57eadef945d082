import type { FormatsSetup } from './setup.ts';

export interface FormatExample extends Partial<FormatsSetup> {
  title: string;
  format: string;
}

const IPV4 = ` 0                   1                   2                   3
 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|version|  IHL  |   DSCP    |ECN|            length             |
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|              id               |flags|         offset          |
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|      TTL      |   protocol    |           checksum            |
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|                            source                             |
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|                          destination                          |
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+`;

const TCP = `source_port:16
destination_port:16
sequence:32
acknowledgement:32
data_offset:4 _:4
CWR:1 ECE:1 URG:1 ACK:1
PSH:1 RST:1 SYN:1 FIN:1
window:16
checksum:16 urgent:16`;

const REGISTER = `typedef enum { NONE, EVEN = 2, ODD } parity_t;

struct uart_control {
  uint8_t  enable   : 1;
  uint8_t  stop     : 2;
  parity_t parity   : 2;
  uint16_t divider  : 12;
  int8_t   trim     : 5;
};`;

const PAGE_TABLE_ENTRY = `# x86-64, for a page of 4 KiB
63     NX
62:59  key
51:12  frame
8      G
7      PAT
6      D
5      A
4      PCD
3      PWT
2      US
1      RW
0      P`;

const REGISTERS = 'rs2:5 rs1:5 funct3:3';

export const FORMAT_EXAMPLES: Record<string, FormatExample[]> = {
  Pixels: [
    { title: 'RGB565', format: 'r:5 g:6 b:5', values: 'r = 29\ng = 38\nb = 6' },
    { title: 'RGB 10-10-10-2', format: 'a:2 b:10 g:10 r:10', values: 'r = 120\ng = 700\nb = 900\na = 3' },
    { title: 'RGB332, in letters', format: 'rrrgggbb', values: 'r = 5\ng = 2\nb = 3' },
  ],
  Numbers: [
    {
      title: 'IEEE 754 single',
      format: 'sign:1 exponent:8 fraction:23',
      values: 'sign = 1\nexponent = 129\nfraction = 0x480000',
    },
    {
      title: 'IEEE 754 half',
      format: 'sign:1 exponent:5 fraction:10',
      values: 'sign = 0\nexponent = 15\nfraction = 512',
    },
    {
      title: 'Small floats and fixed point',
      format: 'x:half y:e4m3 gain:q4.4',
      values: 'x = 0.1\ny = -2.5\ngain = -1.75',
    },
    {
      title: 'int4 weights',
      format: 'w7:s4 w6:s4 w5:s4 w4:s4\nw3:s4 w2:s4 w1:s4 w0:s4',
      values: 'w0 = 3, w1 = -8, w2 = -1, w3 = 7\nw4 = 0, w5 = -3, w6 = -6, w7 = 2',
    },
  ],
  Headers: [
    {
      title: 'IPv4 header, as an RFC diagram',
      format: IPV4,
      values:
        'version = 4, IHL = 5, length = 60\nid = 7238, flags = 2, TTL = 64\nprotocol = 6, checksum = 0x3238\nsource = 0xC0000201\ndestination = 0xC6336409',
    },
    {
      title: 'TCP header',
      format: TCP,
      byteOrder: 'big',
      numbering: 'msb0',
      values:
        'source_port = 443\ndestination_port = 50312\nsequence = 0x5B1E07C4\nacknowledgement = 0x0001F3A9\ndata_offset = 5, ACK = 1, SYN = 1\nwindow = 65160',
    },
  ],
  'RISC-V instructions': [
    {
      title: 'R-type: sub a0, a1, a2',
      format: `funct7:7 ${REGISTERS}\nrd:5 opcode:7`,
      values: 'funct7 = 32, rs2 = 12, rs1 = 11\nrd = 10, opcode = 0x33',
    },
    {
      title: 'I-type: addi sp, sp, -48',
      format: 'imm:s12 rs1:5 funct3:3\nrd:5 opcode:7',
      values: 'imm = -48, rs1 = 2\nrd = 2, opcode = 0x13',
    },
    {
      title: 'S-type: sw a0, -20(s0)',
      format: `imm[11:5]:s12\n${REGISTERS}\nimm[4:0] opcode:7`,
      values: 'imm = -20, rs2 = 10, rs1 = 8\nfunct3 = 2, opcode = 0x23',
    },
    {
      title: 'B-type: bne a0, a1, -44',
      format: `imm[12|10:5]:s13\n${REGISTERS}\nimm[4:1|11] opcode:7=0x63`,
      values: 'imm = -44, rs2 = 11\nrs1 = 10, funct3 = 1',
    },
    {
      title: 'U-type: lui a0, 0x12345',
      format: 'imm[31:12] rd:5 opcode:7',
      values: 'imm = 0x12345000\nrd = 10, opcode = 0x37',
    },
    {
      title: 'J-type: jal ra, 3000',
      format: 'imm[20|10:1|11|19:12]:s21\nrd:5 opcode:7=0x6F',
      values: 'imm = 3000, rd = 1',
    },
  ],
  Systems: [
    {
      title: 'A page-table entry',
      format: PAGE_TABLE_ENTRY,
      values: 'NX = 1, frame = 0x1A2B3C\nD = 1, A = 1, US = 1, RW = 1, P = 1',
    },
    {
      title: 'A FAT date',
      format: '# The year counts from 1980.\nyear:7 month:4 day:5',
      values: 'year = 44\nmonth = 2\nday = 29',
    },
    {
      title: 'A device register, as a C struct',
      format: REGISTER,
      values: 'enable = 1, stop = 1, parity = EVEN\ndivider = 417, trim = -3',
    },
  ],
};

export const TARGET_EXAMPLES: Record<string, string> = {
  RGBA8888: 'r:8 g:8 b:8 a:8',
  ARGB8888: 'a:8 r:8 g:8 b:8',
  RGB888: 'r:8 g:8 b:8',
  RGB565: 'r:5 g:6 b:5',
  BGR565: 'b:5 g:6 r:5',
  ARGB1555: 'a:1 r:5 g:5 b:5',
  RGBA4444: 'r:4 g:4 b:4 a:4',
};

export const RANGE_EXAMPLES: FormatExample[] = [
  {
    title: 'A date and a time',
    format: 'struct moment {\n  uint16_t year;\n  uint8_t month, day;\n  uint8_t hour, minute, second;\n};',
    ranges: 'year 2000..2063\nmonth 1..12\nday 1..31\nhour 0..23\nminute 0..59\nsecond 0..59',
    bias: 1,
  },
  {
    title: 'A weather station’s record',
    format:
      'struct record {\n  uint8_t sky;\n  uint32_t station, minutes;\n  int16_t celsius;\n  uint16_t pascals, wind;\n  uint8_t humidity;\n};',
    ranges:
      'sky {clear, cloud, rain, snow}\nstation 0..999999\nminutes 0..1000000\ncelsius -60..60 step 0.1\npascals 0..110000 step 2\nwind 0..359\nhumidity 0..100',
    bias: 0,
  },
];
