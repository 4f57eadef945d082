import { samplesOn } from './kernels.ts';

/** In NASM's syntax, which has the shortest lines, and the System V calling convention. */

const brighten = {
  how: 'One saturating add does all 16.',
  sources: {
    SSE: `
; rdi: 16 pixels, esi: the amount
brighten:
  movd    xmm1, esi
  pxor    xmm2, xmm2
  pshufb  xmm1, xmm2   ; byte 0 everywhere
  movdqu  xmm0, [rdi]
  paddusb xmm0, xmm1   ; stops at 255
  movdqu  [rdi], xmm0
  ret`,
    Scalar: `
; rdi: 16 pixels, esi: the amount
brighten:
  xor   ecx, ecx
  mov   edx, 255
next:
  movzx eax, byte [rdi+rcx]
  add   eax, esi
  cmp   eax, edx
  cmova eax, edx       ; stops at 255
  mov   [rdi+rcx], al
  inc   ecx
  cmp   ecx, 16
  jne   next
  ret`,
  },
};

const sad = {
  how: 'psadbw gives one sum for each 8 bytes.',
  sources: {
    SSE: `
; rdi, rsi: 16 pixels each
sad:
  movdqu xmm0, [rdi]
  movdqu xmm1, [rsi]
  psadbw xmm0, xmm1       ; two sums of 8
  pshufd xmm1, xmm0, 0x4E ; swap halves
  paddq  xmm0, xmm1
  movd   eax, xmm0
  ret`,
    Scalar: `
; rdi, rsi: 16 pixels each
sad:
  xor   eax, eax
  xor   ecx, ecx
next:
  movzx edx, byte [rdi+rcx]
  movzx r8d, byte [rsi+rcx]
  sub   edx, r8d
  mov   r8d, edx
  neg   edx
  cmovs edx, r8d       ; the positive one
  add   eax, edx
  inc   ecx
  cmp   ecx, 16
  jne   next
  ret`,
  },
};

const dot = {
  how: 'pmaddwd adds the products in pairs, and two shuffles bring the rest together.',
  sources: {
    SSE: `
; rdi, rsi: 8 numbers each
dot:
  movdqu  xmm0, [rdi]
  movdqu  xmm1, [rsi]
  pmaddwd xmm0, xmm1       ; four sums
  pshufd  xmm1, xmm0, 0x4E ; swap halves
  paddd   xmm0, xmm1
  pshufd  xmm1, xmm0, 0xB1 ; swap in pairs
  paddd   xmm0, xmm1
  movd    eax, xmm0
  ret`,
    Scalar: `
; rdi, rsi: 8 numbers each
dot:
  xor   eax, eax
  xor   ecx, ecx
next:
  movsx edx, word [rdi+rcx*2]
  movsx r8d, word [rsi+rcx*2]
  imul  edx, r8d
  add   eax, edx
  inc   ecx
  cmp   ecx, 8
  jne   next
  ret`,
  },
};

const grey = {
  how: 'A shuffle gives each pixel 4 bytes, so that sums of neighbours stay inside a pixel.',
  sources: {
    SSE: `
; rdi: 8 RGB pixels, rsi: 8 grey ones
grey:
  movdqu    xmm0, [rdi]    ; pixels 0 to 3
  movdqu    xmm1, [rdi+8]
  psrldq    xmm1, 4        ; pixels 4 to 7
  pshufb    xmm0, [rel spread]
  pshufb    xmm1, [rel spread]
  pmaddubsw xmm0, [rel weights]
  pmaddubsw xmm1, [rel weights]
  phaddw    xmm0, xmm1     ; a sum a pixel
  psrlw     xmm0, 7
  packuswb  xmm0, xmm0
  movq      [rsi], xmm0
  ret

section .rodata
align 16
spread:          ; an index of -1 gives 0
  db 0, 1, 2, -1, 3, 4, 5, -1
  db 6, 7, 8, -1, 9, 10, 11, -1
weights:
  times 4 db 38, 75, 15, 0`,
    Scalar: `
; rdi: 8 RGB pixels, rsi: 8 grey ones
grey:
  xor   ecx, ecx
next:
  movzx eax, byte [rdi]    ; red
  imul  eax, eax, 38
  movzx edx, byte [rdi+1]  ; green
  imul  edx, edx, 75
  add   eax, edx
  movzx edx, byte [rdi+2]  ; blue
  imul  edx, edx, 15
  add   eax, edx
  shr   eax, 7
  mov   [rsi+rcx], al
  add   rdi, 3
  inc   ecx
  cmp   ecx, 8
  jne   next
  ret`,
  },
};

const TABLE = `
section .rodata
align 16
table:           ; the ones in 0 to 15
  db 0, 1, 1, 2, 1, 2, 2, 3
  db 1, 2, 2, 3, 2, 3, 3, 4`;

const popcount = {
  how: 'The table fits in a register, and pshufb makes 16 look-ups at once.',
  sources: {
    SSE: `
; rdi: 16 bytes
popcount:
  movdqu xmm0, [rdi]
  movdqa xmm1, xmm0
  psrlw  xmm1, 4
  pand   xmm0, [rel mask] ; low 4 bits
  pand   xmm1, [rel mask] ; high 4 bits
  movdqa xmm2, [rel table]
  movdqa xmm3, xmm2
  pshufb xmm2, xmm0       ; look them up
  pshufb xmm3, xmm1
  paddb  xmm2, xmm3
  pxor   xmm0, xmm0
  psadbw xmm2, xmm0       ; two sums of 8
  pshufd xmm0, xmm2, 0x4E
  paddq  xmm0, xmm2
  movd   eax, xmm0
  ret
${TABLE}
mask:
  times 16 db 0x0F`,
    Scalar: `
; rdi: 16 bytes
popcount:
  lea   rsi, [rel table]
  xor   eax, eax
  xor   ecx, ecx
next:
  movzx edx, byte [rdi+rcx]
  mov   r8d, edx
  and   edx, 15        ; low 4 bits
  shr   r8d, 4         ; high 4 bits
  add   al, [rsi+rdx]
  add   al, [rsi+r8]
  inc   ecx
  cmp   ecx, 16
  jne   next
  ret
${TABLE}`,
    SWAR: `
; rdi: 16 bytes, taken 8 at a time
popcount:
  mov  r8, 0x5555555555555555
  mov  r9, 0x3333333333333333
  mov  r10, 0x0F0F0F0F0F0F0F0F
  mov  r11, 0x0101010101010101
  xor  eax, eax
  xor  ecx, ecx
next:
  mov  rdx, [rdi+rcx*8]
  mov  rsi, rdx
  shr  rsi, 1
  and  rdx, r8
  and  rsi, r8
  add  rdx, rsi    ; counts of 2 bits
  mov  rsi, rdx
  shr  rsi, 2
  and  rdx, r9
  and  rsi, r9
  add  rdx, rsi    ; counts of 4 bits
  mov  rsi, rdx
  shr  rsi, 4
  add  rdx, rsi
  and  rdx, r10    ; counts of 8 bits
  imul rdx, r11    ; sum in the top byte
  shr  rdx, 56
  add  eax, edx
  inc  ecx
  cmp  ecx, 2
  jne  next
  ret`,
  },
};

const transpose = {
  how: 'Two rounds of unpacks interleave elements, and then pairs.',
  sources: {
    AVX: `
; rdi: the matrix, rsi: its transpose
transpose:
  vmovdqu     xmm0, [rdi]
  vmovdqu     xmm1, [rdi+16]
  vmovdqu     xmm2, [rdi+32]
  vmovdqu     xmm3, [rdi+48]
  ; interleave the elements of two rows
  vpunpckldq  xmm4, xmm0, xmm1
  vpunpckhdq  xmm5, xmm0, xmm1
  vpunpckldq  xmm6, xmm2, xmm3
  vpunpckhdq  xmm7, xmm2, xmm3
  ; interleave pairs of elements
  vpunpcklqdq xmm0, xmm4, xmm6
  vpunpckhqdq xmm1, xmm4, xmm6
  vpunpcklqdq xmm2, xmm5, xmm7
  vpunpckhqdq xmm3, xmm5, xmm7
  vmovdqu     [rsi], xmm0
  vmovdqu     [rsi+16], xmm1
  vmovdqu     [rsi+32], xmm2
  vmovdqu     [rsi+48], xmm3
  ret`,
    Scalar: `
; rdi: the matrix, rsi: its transpose
transpose:
  xor ecx, ecx
row:             ; a row becomes a column
  mov eax, [rdi]
  mov [rsi+rcx*4], eax
  mov eax, [rdi+4]
  mov [rsi+rcx*4+16], eax
  mov eax, [rdi+8]
  mov [rsi+rcx*4+32], eax
  mov eax, [rdi+12]
  mov [rsi+rcx*4+48], eax
  add rdi, 16
  inc ecx
  cmp ecx, 4
  jne row
  ret`,
    AVX2: `
; rdi: the matrix, rsi: its transpose
transpose:
  vmovdqu ymm0, [rdi]      ; rows 0 and 1
  vmovdqu ymm1, [rdi+32]   ; rows 2 and 3
  ; an unpack stays in its 128 bits
  vpunpckldq ymm2, ymm0, ymm1
  vpunpckhdq ymm3, ymm0, ymm1
  ; vpermd can cross between them
  vmovdqu ymm4, [rel order]
  vpermd  ymm0, ymm4, ymm2
  vpermd  ymm1, ymm4, ymm3
  vmovdqu [rsi], ymm0
  vmovdqu [rsi+32], ymm1
  vzeroupper
  ret

section .rodata
order:
  dd 0, 4, 1, 5, 2, 6, 3, 7`,
  },
};

const AXPY = `
; rdi: x, rsi: y, rdx: length, ecx: a
axpy:
  xor   eax, eax`;

const ONE_BY_ONE = `
  cmp   rax, rdx
  jae   done
  mov   r8d, [rdi+rax*4]
  imul  r8d, ecx
  add   [rsi+rax*4], r8d
  inc   rax
  jmp   single
done:
  ret`;

const stripMining = {
  how: 'A second, scalar loop takes the elements that are left over.',
  sources: {
    SSE: `${AXPY}
  movd   xmm2, ecx
  pshufd xmm2, xmm2, 0 ; a in every lane
strip:                 ; 4 at a time
  lea    r8, [rax+4]
  cmp    r8, rdx
  ja     single
  movdqu xmm0, [rdi+rax*4]
  movdqu xmm1, [rsi+rax*4]
  pmulld xmm0, xmm2
  paddd  xmm1, xmm0
  movdqu [rsi+rax*4], xmm1
  mov    rax, r8
  jmp    strip
single:                ; those left over${ONE_BY_ONE}`,
    Scalar: `${AXPY}
single:${ONE_BY_ONE}`,
    AVX2: `${AXPY}
  vmovd xmm2, ecx
  vpbroadcastd ymm2, xmm2
strip:                 ; 8 at a time
  lea     r8, [rax+8]
  cmp     r8, rdx
  ja      rest
  vpmulld ymm0, ymm2, [rdi+rax*4]
  vpaddd  ymm0, ymm0, [rsi+rax*4]
  vmovdqu [rsi+rax*4], ymm0
  mov     rax, r8
  jmp     strip
rest:
  vzeroupper
single:                ; those left over${ONE_BY_ONE}`,
  },
};

export const X86_64_SAMPLES = samplesOn('x86-64', ['rdi', 'rsi', 'rdx', 'rcx'], {
  ...{ brighten, sad, dot, grey, popcount, transpose },
  'strip-mining': stripMining,
});
