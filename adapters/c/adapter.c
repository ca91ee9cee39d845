/* A whole adapter in C99, with no library. Put your own decoder in the place of the first part. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The decoder under test. */

/* Gives the 24 data bits of a word, or -1 if it fails parity (IS-GPS-200N Table 20-XIV). */
static long check_word(uint32_t word, uint32_t previous) {
  static const uint32_t masks[6] = {0xEC7CD2, 0x763E69, 0xBB1F34, 0x5D8F9A, 0xAEC7CD, 0x2DEA27};
  static const int star[6] = {1, 0, 1, 0, 0, 1}; /* 1 where D29* enters, and 0 where D30* does */
  uint32_t data = (word >> 6 ^ (previous & 1 ? 0xFFFFFF : 0)) & 0xFFFFFF;
  for (int i = 0; i < 6; i++) {
    uint32_t sum = (previous >> star[i] ^ word >> (5 - i)) & 1;
    for (uint32_t bits = data & masks[i]; bits; bits >>= 1) sum ^= bits & 1;
    if (sum) return -1;
  }
  return (long)data;
}

/* The upper bound of a bin belongs to it (IS-GPS-200N 20.3.3.3.1.3). */
static int ura_index(double metres) {
  static const double bounds[15] = {2.4, 3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144};
  int index = 0;
  while (index < 15 && metres > bounds[index]) index++;
  return index;
}

/* The adapter. A request is one line of JSON with no spaces, and its keys are unique. */

static char line[65536];

static const char *value(const char *key) {
  char pattern[32];
  snprintf(pattern, sizeof pattern, "\"%s\":", key);
  const char *found = strstr(line, pattern);
  return found ? found + strlen(pattern) : "";
}

static int asks(const char *operation) {
  return strncmp(value("operation") + 1, operation, strlen(operation)) == 0;
}

int main(void) {
  while (fgets(line, sizeof line, stdin)) {
    if (asks("hello")) {
      printf("{\"implementation\":\"C example\",\"operations\":[\"parity-check\",\"ura-index\"],"
             "\"omits\":[\"findings\"]");
    } else {
      const char *name = value("name") + 1;
      printf("{\"name\":\"%.*s\",", (int)strcspn(name, "\""), name);
      if (asks("parity-check")) {
        long data = check_word((uint32_t)atol(value("word")), (uint32_t)atol(value("previous")));
        printf("\"valid\":%s,\"data\":%ld", data < 0 ? "false" : "true", data);
      } else {
        double metres = atof(value("metres"));
        printf("\"valid\":%s,\"index\":%d", metres < 0 ? "false" : "true", ura_index(metres));
      }
    }
    puts("}");
    fflush(stdout); /* Without this, lnavkit waits for the answer in vain. */
  }
  return 0;
}
