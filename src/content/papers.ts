import type { PaperId } from '../engine/papers/papers.ts';
import { cipherGather } from '../engine/permutation/catalogue.ts';

const DES_INITIAL = cipherGather('des-ip').join(',');

export interface PaperSummary {
  /** A few words, for the list. */
  subject: string;
  problem: string;
  idea: string;
  /** Each is a title, and the address of a page of the explorer. */
  links: [title: string, address: string][];
  /** Misprints that no figure shows. */
  misprints?: string[];
}

export const SHELVES: Record<string, PaperId[]> = {
  'Permuting bits': ['yang-2000', 'shi-2004', 'lee-momr-2004', 'hilewitz-2006', 'dai-2017'],
  'Working on subwords': ['lee-max2-1996', 'lee-2000', 'lee-plx-2002', 'oh-2001', 'cockshott-2000'],
  'Media machines': ['elmahdy-2001', 'vassiliadis-2000', 'meenderinck-2008', 'waerdt-2005'],
  'Subword-parallel circuits': ['khan-2010', 'yu-soft-simd'],
  'Reconfigurable multipliers': [
    'haynes-fab-1998',
    'haynes-expandable-1998',
    'perri-2004',
    'venkateswara-2022',
    'wang-2023',
  ],
  'Packing narrow values': ['brooks-2000', 'li-2006'],
};

export const SUMMARIES: Record<PaperId, PaperSummary> = {
  'yang-2000': {
    subject: 'CROSS and the Beneš network',
    problem:
      'A multimedia instruction set can rearrange subwords only in a few fixed ways, and only if they are bytes or larger. Any other permutation takes a mask, a shift and an OR for each distance that its bits move.',
    idea: 'A Beneš network can make any permutation, and two of its stages need just one register of controls. So an instruction with two ordinary operands, `cross`, can be two stages, and lg n of them permute n subwords of any size. The paper sets the switches by following chains of constraints between the outer stages, and shortens the program by leaving out stages that swap nothing.',
    links: [
      ['Solve its example, chain by chain', 'networks?mode=solve'],
      ['Step through the cross instructions', 'stepper?sample=cross'],
      ['Compile a permutation', 'compiler?view=derivation&method=cross-paper'],
      ['Lesson: the looping algorithm', 'lessons?lesson=benes'],
    ],
  },
  'shi-2004': {
    subject: 'BFLY in one or two cycles',
    problem:
      'Instructions that do two stages each must wait for one another, so a 64-bit permutation takes six cycles however wide the processor is.',
    idea: 'A whole butterfly fits into one cycle, but needs three registers of controls beside its data. A processor made for one application is free to break the two-operand rule, and the paper compares six ways of doing so, from state inside the unit to very long instruction words.',
    links: [
      ['Compare eight methods', 'stepper?sample=methods&view=compare'],
      ['Compare the six cores', 'stepper?sample=bfly-cores&view=compare'],
      ['Run a whole DES encryption', 'stepper?sample=des'],
      ['Open a butterfly as gates', 'operators?unit=butterfly-8'],
      ['Lesson: from network to instruction', 'lessons?lesson=instructions'],
    ],
    misprints: ['`BFLY.ct1` stands for `BFLY.ctl`. The assembler takes both.'],
  },
  'lee-momr-2004': {
    subject: 'Groups of instructions as one',
    problem:
      'Cryptography asks for operations both narrower and wider than a word: permuting bits, and multiplying long integers. Both are slow for the same reason, which is that an instruction has two operands and one result.',
    idea: 'A superscalar processor already has the ports and buses for several instructions at once, so a group of them can be issued together to one unit with many operands and many results. The groups are either found by the hardware or marked by two bits in the instructions.',
    links: [
      ['Watch a group form', 'stepper?sample=momr-permutation&view=cycles'],
      ['A permutation in every cycle', 'stepper?sample=momr-four-way&view=cycles'],
      ['A 128-bit multiply, four ways', 'stepper?sample=multiply-128&view=compare'],
    ],
  },
  'hilewitz-2006': {
    subject: 'pex and pdep',
    problem:
      'Many programs only gather the bits under a mask, or scatter them back. With shifts and masks, that takes about three instructions for each field.',
    idea: 'Such moves keep the bits in order, so each needs half of a Beneš network: an inverse butterfly for `pex`, and a butterfly for `pdep`. The controls follow from counts of the mask’s ones. That decoder is the costly part, so the paper offers forms that decode at every use, once before a loop, or at compile time.',
    links: [
      ['Turn a mask into controls', 'networks?mode=mask&mask=10101101'],
      ['Open the unit as gates', 'operators?unit=pex-pdep-8'],
      ['Pack a binary image', 'stepper?sample=bwpack&view=compare'],
      ['Hide a message in sound', 'stepper?sample=steganography'],
      ['Lesson: pex and pdep', 'lessons?lesson=pex'],
    ],
  },
  'dai-2017': {
    subject: 'Permutations wider than a word',
    problem:
      'A cipher’s block is often several words long, and a bit may have to move from any word to any other.',
    idea: 'The paper first collects the bits that must go to each result word, and then permutes within that word. `bex` extracts bits under a mask, and `bex-rot` also rotates them, so that the pieces from different words fall into place beside one another. One inverse butterfly does both, since the rotation only adds to the counts in its decoder.',
    links: [
      ['Extract and rotate in one pass', 'networks?mode=mask&op=bex-rot'],
      ['Open the BEX unit as gates', 'operators?unit=bex-8'],
      [
        'Compile a permutation of two words',
        `compiler?view=derivation&method=bex&bexWord=32&perm=${DES_INITIAL}`,
      ],
    ],
  },
  'lee-max2-1996': {
    subject: 'MAX-2',
    problem: 'Pixels and sound samples are much narrower than a 64-bit word.',
    idea: 'Block the carries at three places, and the integer adder works on four of them at once for almost no extra area. MAX-2 is a deliberately small set of such instructions for PA-RISC. Saturation takes the place of branches, a shift and an add take the place of a multiplier, and `mix` and `permute` rearrange the subwords.',
    links: [
      ['A loop, four lanes at a time', 'stepper?sample=max2-loop&view=compare'],
      ['Clip by saturating', 'lanes?view=tricks&trick=clip-high'],
      ['See the printed absolute value fail', 'lanes?view=tricks&trick=abs&listing=printed'],
      ['Lesson: carries and saturation', 'lessons?lesson=subwords'],
    ],
    misprints: [
      'In Figure 5b, `hsub` writes `Rz` and should write `Rw`.',
      'In Table 1, `HSLADD` stands for `HSHLADD`.',
    ],
  },
  'lee-2000': {
    subject: 'An alphabet for 2-D blocks',
    problem: 'Work on pictures moves subwords between registers as well as within them.',
    idea: 'Any block can be cut into 2 × 2 blocks of smaller ones, so it is enough to rearrange a 2 × 2 block well at every subword size. The paper adds `check`, `exchange` and `excheck` to `mix`, which makes each of the 24 arrangements one instruction a row, and adds `permset` to repeat a short pattern along a register.',
    links: [
      ['Arrange a tile', 'stepper?sample=tile&view=tile'],
      ['Transpose 4 × 4', 'stepper?sample=transpose-4'],
      ['Reverse with permset', 'stepper?sample=permset'],
      ['Lesson: rearranging blocks', 'lessons?lesson=blocks'],
    ],
  },
  'lee-plx-2002': {
    subject: 'PLX',
    problem:
      'Earlier multimedia instructions were added to processors that already existed. Some of them need large units that a handheld device cannot afford.',
    idea: 'PLX starts from subwords, and keeps only what a small, low-power device can afford. The same instructions run on words of 32, 64 or 128 bits, so a designer can trade area for speed, and every instruction can be predicated. Four kernels test the design: a DCT, pixel padding, a clip test and a median filter.',
    links: [
      ['A median filter on a picture', 'lanes?view=pictures&kernel=median&machine=plx'],
      ['Pixel padding', 'lanes?view=pictures&kernel=padding&machine=plx&picture=sticker'],
      ['The triangle clip test', 'lanes?view=triangle'],
      ['One DCT at three word sizes', 'stepper?sample=plx-dct-block&view=compare'],
    ],
    misprints: [
      '`pshiffti` and `pshiftdi` stand for `pshifti`, `pcomp` for `pcmp`, and `pmix` in Section 3.4 for `pmin`.',
      'The columns of the Appendix do not add up to 100%. The median filter’s lacks one row of 1.85%.',
    ],
  },
  'oh-2001': {
    subject: 'A multimedia extension of SPARC',
    problem:
      'A general-purpose processor handles one pixel in each instruction, although its 64-bit registers could hold eight.',
    idea: 'The paper adds 48 instructions on bytes, halfwords and words to the integer unit of a SPARC V9, and models the result as a five-stage pipeline. Beside packed arithmetic and compares there are conversions between pixel formats, merges for transposing, and one instruction that sums the differences of eight pixels. It counts the instructions for a transpose, a chroma key and motion estimation.',
    links: [
      [
        'A chroma key on a picture',
        'lanes?view=pictures&kernel=chroma&machine=oh&picture=balloon&second=sunset',
      ],
      ['A stall in the pipeline', 'stepper?sample=oh-pipeline&view=cycles'],
      ['Its instruction counts, by block size', 'lanes?view=tricks&trick=counts'],
    ],
    misprints: [
      '`mcmgt`, `mcimple` and `mcmeq` stand for `mcmpgt`, `mcmple` and `mcmpeq`, and `mulbhu` for `mmulbhu`.',
      'The text describes `mcmple` as “less than”. Bitloom follows the mnemonic, and includes equal.',
    ],
  },
  'cockshott-2000': {
    subject: 'Compiling for MMX',
    problem:
      'MMX adds eight saturating pixels in one instruction, yet a C compiler turns the same loop into tests and branches on single bytes, because C cannot say what is meant.',
    idea: 'The report argues for a language with whole-array and saturating operators. Its compiler reads a description of the instruction set, matches the program’s trees against it, and cuts each array into sections that fit the registers.',
    links: [
      ['Watch its matcher work', 'vectoriser'],
      ['Lesson: vectors and streams', 'lessons?lesson=streams'],
      ['MMX against compiled C', 'stepper?sample=x86-add-images&view=compare'],
      ['Wrap against saturate, on a picture', 'lanes?view=pictures&kernel=blend'],
      ['Saturation without MMX', 'stepper?sample=x86-scalar-saturation'],
    ],
    misprints: [
      'The text credits Figure 1.3 to Visual C++, and its caption to Intel C 4.0.',
      'The patterns for `paddusb`, `psubusb`, `paddusw` and `psubusw` are typed as signed, but saturate as unsigned. `movd` extends with zeros, where its pattern casts a signed word.',
      'The list of instructions omits PSUBUSW, GOTO, NULMOV and the x87 patterns. `mreg` and `eight` are never defined, `four` means 8, and two of the MMX registers assemble as their neighbours.',
      'Its division and remainder use `div` where they need `idiv`. RMR allows a multiply into memory, which does not exist.',
    ],
  },
  'elmahdy-2001': {
    subject: 'Vectors in two dimensions',
    problem:
      'Video is worked on in small blocks, whose rows are too short for a long vector and too many for one word of subwords.',
    idea: 'The paper makes a register a vector of such words, and fills it from a sub-matrix in one instruction. The same stride tells the cache where the next miss will be: below this one, not beside it. A small model bounds what that prefetching can gain.',
    links: [
      ['Drag a sub-matrix into a register', 'media?panel=access'],
      ['Watch the cache prefetch', 'media?panel=cache'],
      ['Plot the two bounds', 'media?panel=bounds'],
      ['Vectors against scalar code', 'stepper?sample=vec2d-sum&view=compare'],
      ['Lesson: vectors and streams', 'lessons?lesson=streams'],
    ],
    misprints: [
      '`sub r1, r, r1` should be `sub r1, 1, r1`, and `add r6, r9, r8` should be `add r8, r9, r8`.',
      'Where Section 4.4 says Figures 1-c and 1-d, it means Figure 4.',
    ],
  },
  'vassiliadis-2000': {
    subject: 'Complex streamed instructions',
    problem: 'In packed code for a block match, most instructions align data, step pointers and loop.',
    idea: 'The paper moves all of that into one instruction, which is told the shape of a stream in memory and works through it a section at a time. Five such instructions make an MPEG-2 encoder three times as fast. Its SAD unit avoids absolute values by inverting the smaller byte of each pair.',
    links: [
      ['Run a stream over two frames', 'media?panel=stream'],
      ['Compare three listings', 'media?panel=race'],
      ['Open the SAD unit', 'operators?unit=csi-sad'],
      ['Run Figure 4 as it is printed', 'stepper?sample=csi-sad&view=compare'],
      ['Lesson: vectors and streams', 'lessons?lesson=streams'],
    ],
    misprints: [
      'Figure 4 uses `$2` for the sum and for the aligned address, and so loses the sum.',
      'Figures 7 and 8 should move their pointers after the inner loop, not inside it. `1x` stands for `lx`.',
      'The gain of 28% from `s-FDCT` is for the stream `test`. For `mei16v2` it is 24%.',
    ],
  },
  'meenderinck-2008': {
    subject: 'The Cell SPU, for H.264',
    problem:
      'The SPU has only 128-bit registers and aligned loads, and no saturation. In a video decoder that is costly: transposing, reaching one scalar, and saturating each take a chain of instructions.',
    idea: 'The paper finds seven such chains and gives each an instruction, which about halves the length of three H.264 kernels.',
    links: [
      ['Transpose in place', 'media?panel=transpose'],
      ['Each extension, before and after', 'media?panel=pairs'],
      ['Shrink the inverse transform', 'media?panel=idct'],
      ['Lesson: vectors and streams', 'lessons?lesson=streams'],
    ],
    misprints: [
      '`a7>>2 + a1`, and Figure 8, need brackets round the shift. Figure 9’s caption names only shifts of one place, but shifts of two are needed too.',
      'Figure 7 gives `rotmahi` a count of 2, where a real SPU needs −2.',
      'Two instructions issue together from the same doubleword, not halfword. “ICDT8” is IDCT8.',
    ],
  },
  'waerdt-2005': {
    subject: 'The TriMedia TM3270',
    problem:
      'A slot of a long instruction word reads two registers, which is too few for a filter or a rotation.',
    idea: 'The TM3270 lets one operation take two slots, and so four sources and two results. Its loads can also interpolate between pixels, and its multiplies scale, round and saturate. Together these bring an MPEG-2 encoder down to a small share of the processor.',
    links: [
      ['Fill five slots, before and after', 'media?panel=slots'],
      ['Load between pixels', 'media?panel=fraction'],
      ['Follow a motion search', 'media?panel=search'],
      ['Send a block through the texture pipeline', 'media?panel=texture'],
      ['Lesson: vectors and streams', 'lessons?lesson=streams'],
    ],
    misprints: [
      'The filters’ clip has its bounds the wrong way round. `SUPER_LD32R` lists its third and fourth sources, but addresses by its first.',
      '`SUPER_FIR8UI` and `SUPER_USCALEMIX8UI` seem to be `SUPER_IFIR8UI` and `SUPER_QUADUSCALEMIXUI`.',
      'The loads in Table 1 fit twelve full matches and five coarse ones, and the text says the reverse. We follow the text.',
    ],
  },
  'khan-2010': {
    subject: 'Operators for pixel sizes',
    problem:
      'Pixels have 8, 10, 12 or 16 bits, which lanes in powers of two fit badly. And however a binary adder is cut, its carry chain limits its speed.',
    idea: 'The thesis builds its operators on a word of 40 bits that can be cut at any of those sizes: adders, a multiplier whose one array serves them all, absolute differences and pipelined sums. It joins them into one reconfigurable operator and a motion estimator, and then builds them again with signed digits, whose additions have no carry chain.',
    links: [
      ['Force a carry gate', 'operators?unit=khan-adder'],
      ['The shared array', 'operators?unit=khan-multiplier&sign=signed'],
      ['The reconfigurable operator', 'operators?unit=khan-operator'],
      ['Search for a block', 'operators?unit=khan-motion'],
      ['Borrow-save against binary', 'operators?unit=adder-tree-borrow-save&view=rivals'],
      ['Lesson: cutting the carry chain', 'lessons?lesson=carry-chain'],
      ['Lesson: one multiplier, many sizes', 'lessons?lesson=multiplier'],
    ],
    misprints: [
      'The signed multiplier’s recipe in Section 2.3.2.2 adds the last row’s 1 twice, and leaves out the inversion of each product’s top bit.',
      'Tables 2.8 and 2.9 give configuration 6 different sizes. We follow Table 2.8. Configuration 4’s delay of 3.99 ns should be 3.96.',
      'Section 3.2.1 proves its carry test for `~a + b`, and then builds `a + ~b`. Equation 3.6 has kπ outside its cosine.',
      'Section 4.7 gives 60 cycles for the 8-bit SAD, where Table 4.2 implies 64. The accumulations in Section 4.5 count lanes, not words.',
      'Section 5.3 lists another code for the digits than Table 5.5, which we follow. The product’s digits in Figure 5.9 are a copy of Figure 5.2’s sum.',
    ],
  },
  'yu-soft-simd': {
    subject: 'Soft SIMD',
    problem:
      'A quantised neural network wants a different width in each layer, and fixed lanes waste most of that.',
    idea: 'Here a mask sets the lanes at run time, with a guard bit at the top of each, over one ordinary adder. There is no multiplier: all lanes share one weight, whose signed digits say when to shift and add. A second stage repacks values into wider lanes as their sums grow.',
    links: [
      ['Put a guard bit anywhere', 'operators?unit=soft-adder'],
      ['Multiply by shifts', 'operators?unit=soft-multiplication'],
      ['Its Table II, cycle by cycle', 'operators?unit=soft-pipeline'],
      ['Program the pipeline', 'operators?unit=soft-pipeline-program'],
      ['Search for widths', 'operators?unit=soft-widths'],
    ],
  },
  'haynes-fab-1998': {
    subject: 'Flexible array blocks',
    problem:
      'A multiplier made of an FPGA’s ordinary cells is huge, and a fixed one is the wrong size for most jobs.',
    idea: 'This paper proposes a grid of 4 × 4 blocks, each with six bits of configuration, in which any rectangle becomes a signed or unsigned multiplier. Neighbours pass sums and carries on unfinished, so the delay grows only with the width, and the adders that this leaves idle can accumulate.',
    links: [
      ['Drag multipliers on the grid', 'operators?unit=haynes-fabric'],
      ['Accumulate in the unused adders', 'operators?unit=haynes-mac'],
      ['Run a filter', 'operators?unit=haynes-filter'],
      ['Lesson: reconfigurable multipliers', 'lessons?lesson=reshaping'],
    ],
    misprints: [
      'In equations 2 and 12, and the second line of 14, j runs to m − 1.',
      'The comparison of areas is Table V, and not III.',
      'The delays for Wallace trees have a linear term, although they are called logarithmic.',
    ],
  },
  'haynes-expandable-1998': {
    subject: 'Expandable blocks',
    problem:
      'A reconfigurable chip needs a multiplier block that can be joined into larger multipliers. Blocks that each finish a product put their adders in series, which is slow.',
    idea: 'The paper merges the blocks’ unfinished sums, so that there is only one final adder. It then weighs Baugh-Wooley cells against Booth rows, and arrays against trees. At 8 × 8 a tree saves Booth only one stage, so the smaller and more regular Booth array wins, and its spare inputs accumulate for nothing. It also names the Windsor multipliers, which differ only in layout, and so are not built here.',
    links: [
      ['Reduce the partial products in four ways', 'operators?unit=reduction-dadda-unsigned'],
      ['Compare the five kinds of block', 'operators?unit=haynes-booth-array&view=rivals'],
      ['Accumulate in its spare inputs', 'operators?unit=haynes-booth-mac'],
      ['Configure four identical blocks', 'operators?unit=haynes-booth-blocks'],
      ['Lesson: reconfigurable multipliers', 'lessons?lesson=reshaping'],
    ],
    misprints: [
      'Its delay for merged blocks would be zero for a single block. We show our own count of stages.',
      'In NP/2 + 2 and NP/2 + 1, the half is of the multiplier’s length, and not of its rows. The term log2(Δ_CPA) stands for log2(NP) times Δ_CPA.',
      'Reduced Area has as many counters as Dadda only if the final adder is counted. There is no Table 2.',
      'A network of modules is linear here, where the delay is counted in modules. Haynes and Cheung (1998) count gates, and find it quadratic.',
    ],
  },
  'perri-2004': {
    subject: 'Variable precision on an FPGA',
    problem: 'Reloading an FPGA to change its precision takes far too long for code that mixes sizes.',
    idea: 'These multipliers are made of the vendor’s fixed macros, with extenders before them and adders and multiplexers after. Two control bits then choose, in each cycle, between one product of 32 bits and several of 16 or 8. Smaller macros give more products, and larger ones save area and power.',
    links: [
      ['Follow the control table', 'operators?unit=perri-multiplier&op=16x16'],
      ['A 32 × 32 in two cycles', 'operators?unit=perri-16x17'],
      ['Compare every multiplier', 'operators?unit=multipliers-compared'],
      ['Lesson: reconfigurable multipliers', 'lessons?lesson=reshaping'],
    ],
    misprints: [
      'In equation 2, SH16L should enclose both cross products. In equation 3 it should enclose the first two terms together, and S64E the last two.',
      'Table I has a 1 too many in its row for signed bytes, and XX for one X in its rows for 32 × 16.',
      'It never says when S48E and S64E copy the sign. If they always did, unsigned products would be wrong.',
    ],
  },
  'venkateswara-2022': {
    subject: 'A fixed-width multiplier',
    problem:
      'Signal processing often keeps only the upper half of a product, and often needs less than full precision. A whole multiplier wastes area and power on the rest.',
    idea: 'Where only the upper half of a product is kept, the lower half of the matrix need not be built, so long as its carries are estimated. What is left falls into three modules, which can be rewired into two smaller multipliers, or into exact ones, and stopped when they are idle. The modes and the gating are those of Tu and Van (2009). The paper leaves out its estimate, so ours follows Van and Yang (2005).',
    links: [
      ['See the error of every pair', 'operators?unit=fixed-width-multiplier'],
      ['Count what gating saves', 'operators?unit=fixed-width-pipeline&op=CM3'],
      ['Lesson: reconfigurable multipliers', 'lessons?lesson=reshaping'],
    ],
    misprints: [
      'The settings for CM4 are in Figure 11b, and not 9b. That mode also needs the carry into column 12 cut, which the paper does not say.',
      'Citations 11 to 13 and 58 are not in its list of references.',
      'Its power figures equal those of Tu and Van, so they say nothing of the register that it drops.',
    ],
  },
  'wang-2023': {
    subject: 'Two MACs in a DSP’s multiplier',
    problem: 'A quantised network leaves most of an FPGA’s 18 × 18 multipliers idle.',
    idea: 'Such a multiplier has ten Booth rows, and here five of them get a multiplicand of their own. The two products leave the compressor tree before its last stage would mix them, and are then added as packed words with guard bits between. A block does twice the multiply-accumulates at 8 or 4 bits, in any sign mode.',
    links: [
      ['Split the Booth rows', 'operators?unit=wang-multiplier&signs=su'],
      ['Accumulate a dot product', 'operators?unit=wang-half-block'],
      ['Lesson: reconfigurable multipliers', 'lessons?lesson=reshaping'],
    ],
    misprints: [
      'The last term of equation 1 should have the weight 1. The constant row is printed with 25 digits, for its 18.',
      'The last row’s group of three copies of bit 17 holds only for a signed multiplier.',
      'Table 4 charges its baseline two blocks and two cycles at once, so its savings in area and in time are alternatives. Two of its rows have their operations swapped.',
      'The last heading of Table 3 should say 8 bits. Section 2.5 cites Figures 7 to 9 for 8 to 10.',
    ],
  },
  'brooks-2000': {
    subject: 'Narrow operations in a wide ALU',
    problem:
      'A 64-bit processor spends much of its time on numbers that would fit in 16 bits, and no compiler can know which they are.',
    idea: 'The hardware tags each value as it is made. One use of the tag is to stop the clock of a unit’s upper part. The other is to run several narrow operations in the lanes of one ALU. Both reach further by guessing that a small addend leaves an address’s upper bits alone, and running the add again when it does not.',
    links: [
      ['See how wide operations are', 'packing?panel=operations'],
      ['Drag the gating boundaries', 'packing?panel=gating'],
      ['Gate a floating-point multiplier', 'packing?panel=floats'],
      ['Pack operations, and watch a replay fail', 'packing?panel=packing&replay=always'],
      ['Pack on the paper’s machine', 'packing?panel=packing&alus=4&decode=4&replay=always'],
      ['Lesson: narrow values', 'lessons?lesson=narrow'],
    ],
    misprints: [
      'Section 6.3 says that a predictor would decrease the benefits, and means increase.',
      'The abstract’s speedups are those of replay packing, and not of plain packing.',
    ],
  },
  'li-2006': {
    subject: 'Narrow values in registers and memory',
    problem:
      'An embedded processor has few registers and little memory, and fills both with values that are mostly sign bits.',
    idea: 'The dissertation gives ARM operands that name a bit field of a register, keeps spilled variables in the unused upper halves of registers, and packs variables into memory words so that an address register seldom has to jump. It then turns to packet streams, where small caches finish the work early enough for the processor’s clock to be gated.',
    links: [
      ['Drag a bit field', 'packing?panel=sections'],
      ['Rewrite ARM, rule by rule', 'packing?panel=rewriting'],
      ['Pack two variables in one register', 'packing?panel=allocation'],
      ['Lay out a frame', 'packing?panel=layout'],
      ['Gate a packet processor’s clock', 'packing?panel=timeline'],
      ['Lesson: narrow values', 'lessons?lesson=narrow'],
    ],
    misprints: [
      'The general rule of Section 3.2.1 turns a bare `and` into a bit field, which is right only for one that starts at bit 0. Figure 3.5 shows the layout for one source bit field, and not for a constant.',
      'The rule of Section 3.2.3 should begin `setup ri, _, #0, rj`. For a length of 0, ARM gives 0 where BSX gives the whole word.',
      'The ranges in Section 3.3.2 disagree with its tables, where functions save 0.84% to 35.29% of instructions, 0.66% to 30.68% of cycles and 0.61% to 23.08% of size.',
      'In Section 4.3, `movlh` moves the lower half. The second loop of Figure 4.4 should remove from RIGColor.',
      'In Section 5.1, ad lies between c and f. Figure 5.9 takes its edges from E. Figure 5.12 leaves out covering an edge that fits but is not merged; we follow the prose.',
      'With its cells corrected, the second row of averages in Table 5.1 is 26.9, 27.6 and 31.4.',
      'In Section 7.4.2 the largest saving in time is 51.58%, and the range of 2.18% to 5.84% belongs to the selective cache.',
    ],
  },
};
