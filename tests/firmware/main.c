/* Calls the firmware. A quantity is laid out as its number, so C passes plain integers. */

#include <assert.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef char line[96];

int32_t echo_distance(int32_t microseconds);
int16_t temperature(int16_t counts);
bool is_within(int32_t millimeters, int32_t feet);
bool set_limit(const line command, int32_t *millimeters, line reply);

/* Rust's prebuilt arithmetic routines for a desktop name this, though nothing here unwinds. */
void rust_eh_personality(void) {}

int main(void) {
    /* 343 m/s * 5831 us / 2 = 1000.0165 mm */
    assert(echo_distance(5831) == 1000);

    /* 4770 / 16 = 298.125 K = 76.955 degF, and 3730 / 16 = 233.125 K = -40.045 degF */
    assert(temperature(4770) == 77);
    assert(temperature(3730) == -40);

    /* 5 ft = 1524 mm */
    assert(is_within(1523, 5));
    assert(!is_within(1524, 5));

    int32_t limit = 0;
    line reply;
    assert(set_limit((line){"4 ft 2 in"}, &limit, reply));
    assert(limit == 1270);
    assert(strcmp(reply, "1270 mm = 1.27 m") == 0);

    assert(!set_limit((line){"3 metr"}, &limit, reply));
    assert(limit == 1270);
    assert(strstr(reply, "unknown unit `metr`"));

    puts("The firmware gave the expected answers");
}
