/* Vector and floating-point code for the compilers to print. Each function reads the start of the buffer, and writes further on. */
#include <arm_neon.h>

#define FUNCTION(name) uint64_t name(uint64_t a, uint64_t b, uint8_t *p)
#define ARRAYS(In, Out) const In *restrict x = (In *)p, *restrict y = (In *)(p + 256); Out *restrict z = (Out *)(p + 512)
#define EACH(count) for (int i = 0; i < (count); i++)

/* At -O0, clang copies structures of vectors with this. */
void *memcpy(void *to, const void *from, unsigned long count) {
  while (count--) ((volatile char *)to)[count] = ((const char *)from)[count];
  return to;
}

FUNCTION(grey) { ARRAYS(uint8_t, uint8_t); EACH(64) z[i] = (77 * x[3 * i] + 150 * x[3 * i + 1] + 29 * x[3 * i + 2]) >> 8; return 0; }
FUNCTION(swap_channels) { ARRAYS(uint8_t, uint8_t); EACH(32) { z[4 * i] = x[4 * i + 2]; z[4 * i + 1] = x[4 * i + 1] | 0x80; z[4 * i + 2] = x[4 * i]; z[4 * i + 3] = 0xf0; } return 0; }
FUNCTION(sad) { ARRAYS(uint8_t, int); int sum = 0; EACH(64) sum += __builtin_abs(x[i] - y[i]); return sum; }
FUNCTION(dot) { ARRAYS(int8_t, int); int sum = 0; EACH(64) sum += x[i] * y[i]; return sum; }
FUNCTION(clip) { ARRAYS(int16_t, uint8_t); EACH(64) z[i] = x[i] < 0 ? 0 : x[i] > 255 ? 255 : x[i]; return 0; }
FUNCTION(largest) { ARRAYS(int32_t, int); int most = x[0]; EACH(32) most = x[i] > most ? x[i] : most; return most; }
FUNCTION(divide) { ARRAYS(int32_t, int32_t); EACH(32) z[i] = x[i] / 7 + (y[i] & ~0xff00) % 10; return 0; }
FUNCTION(masks) { ARRAYS(uint32_t, uint32_t); EACH(32) z[i] = ((x[i] & 0x1ffff) ^ 0xffff00ff) + (y[i] | 0x00ff00ff) + (x[i] >> (y[i] & 31)) + i; return 0; }
FUNCTION(reverse) { ARRAYS(uint16_t, uint16_t); EACH(64) z[i] = x[63 - i] + (uint16_t)a; return 0; }
FUNCTION(widen) { ARRAYS(int8_t, int64_t); EACH(32) z[i] = x[i] * (int64_t)(int32_t)b; return 0; }
FUNCTION(count_ones) { return __builtin_popcountll(a) + __builtin_parity(b); }
FUNCTION(axpy) { ARRAYS(float, float); EACH(32) z[i] = x[i] * 2.5f + y[i] / 0.1f; return 0; }
FUNCTION(choose) { ARRAYS(double, double); EACH(16) z[i] = x[i] > 0 && y[i] < 3 ? __builtin_fabs(x[i]) : -y[i]; return x[0] <= y[0]; }
FUNCTION(to_integers) { ARRAYS(float, int32_t); EACH(32) z[i] = __builtin_floorf(x[i]) + __builtin_fmaxf(y[i], -1); return (int64_t)(x[1] * 256); }
FUNCTION(to_floats) { ARRAYS(int16_t, double); EACH(32) z[i] = __builtin_sqrtf(x[i]) - (double)a + (int32_t)b / 16.0; return 0; }

FUNCTION(look_up) {
  uint8x16x4_t table = vld1q_u8_x4(p);
  uint8x16_t indices = vshrq_n_u8(vld1q_u8(p + 64), 1);
  vst1q_u8(p + 512, vqtbx4q_u8(vdupq_n_u8(a), table, indices));
  vst1_u8(p + 528, vtbl2_u8(vld2_u8(p), vget_high_u8(indices)));
  return vaddlvq_u8(indices);
}

FUNCTION(single_lanes) {
  int16_t *x = (int16_t *)p;
  int16x8x3_t rows = vld3q_lane_s16(x + 40, vld3q_dup_s16(x), 5);
  rows.val[1] = vsetq_lane_s16(a, vqrdmulhq_laneq_s16(rows.val[0], rows.val[2], 5), 2);
  vst3q_lane_s16(x + 256, rows, 2);
  vst3q_s16(x + 264, rows);
  return vgetq_lane_s16(rows.val[1], 5);
}

FUNCTION(matrix) {
  float32x4x4_t m = vld4q_f32((float *)p);
  float32x4_t v = vld1q_f32((float *)p + 16);
  float32x4_t sum = vfmaq_laneq_f32(vmulq_laneq_f32(m.val[0], v, 0), m.val[1], v, 3);
  vst1q_f32((float *)p + 128, vbslq_f32(vcltzq_f32(sum), vrecpeq_f32(m.val[2]), vdupq_n_f32(-0.0f)));
  return vcvts_n_s32_f32(vaddvq_f32(sum), 4);
}
