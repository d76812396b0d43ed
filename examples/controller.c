/* A small controller for crossing cat-c, for `rig run --controller`: it counts axles, flashes the
 * lights and rings the bell. It finds no faults, and its bell cannot tell two trains apart.
 * It has a fixed scan, and runs ahead as version 2 of the protocol allows.
 * docs/guides/test-your-firmware.md has the protocol, and the commands to build and run this.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SCAN 0.01 /* seconds */
#define HOLD 6.5  /* after the last axle */
#define HALF_FLASH 0.5

enum { LEFT = 1, RIGHT = 2, BELL = 4, ALIVE = 8 };

/* Sensors in the order of the track. A wheel that runs from a to b covers channel 1 first. */
static const char *const SENSORS[4] = {"t1.approach_a.", "t1.road_a.", "t1.road_b.", "t1.approach_b."};
static int covered[4][2];
static int coming;     /* axles between a strike-in sensor and the far side of the road */
static int front_seen; /* the first of them has got there */

static void wheel(int sensor, int towards_b)
{
    if (sensor == (towards_b ? 0 : 3)) {
        coming++;
    } else if (sensor == (towards_b ? 2 : 1) && coming > 0) {
        front_seen = --coming > 0;
    }
}

static void sense(const char *wire, int level)
{
    for (int sensor = 0; sensor < 4; sensor++) {
        size_t length = strlen(SENSORS[sensor]);
        if (strncmp(wire, SENSORS[sensor], length) == 0 && strlen(wire) == length + 1) {
            int channel = wire[length] == '2';
            if (level && covered[sensor][!channel])
                wheel(sensor, channel);
            covered[sensor][channel] = level;
        }
    }
}

/* One pass of the control logic. It returns the outputs, one bit each. */
static int scan(double now)
{
    static double lit_since = 0, lit_until = -1;

    if (coming && now >= lit_until)
        lit_since = now;
    if (coming)
        lit_until = now + HOLD;
    if (now >= lit_until)
        return ALIVE;
    long beat = (long)((now - lit_since) / HALF_FLASH + 1e-6);
    return ALIVE | (beat % 2 ? RIGHT : LEFT) | (coming && !front_seen ? BELL : 0);
}

int main(void)
{
    static char line[65536];
    long scans = 0;
    int outputs = 0;

    for (int n = 0; n < 4; n++) /* the greeting, the crossing file, the inputs and the outputs */
        if (!fgets(line, sizeof line, stdin))
            return 1;
    puts("crossing-rig-controller 2");
    fflush(stdout);

    while (fgets(line, sizeof line, stdin)) {
        const char *step = strtok(line, " \n");
        double now = atof(strtok(NULL, " \n"));
        double until = atof(strtok(NULL, " \n"));
        int before = outputs;

        for (char *change; (change = strtok(NULL, " \n"));) {
            char *value = strchr(change, '=');
            *value++ = '\0';
            sense(change, atof(value) != 0);
        }
        /* Run ahead while the inputs keep still, but never past a change of an output. */
        while (outputs == before && (scans * SCAN == now || scans * SCAN < until)) {
            now = scans * SCAN;
            outputs = scan(now);
            scans++;
        }

        printf("%s %.17g %.17g", step, now, scans * SCAN);
        if (outputs != before) {
            int left = !!(outputs & LEFT), right = !!(outputs & RIGHT);
            printf(" s1.left:feed=%d s1.right:feed=%d s2.left:feed=%d s2.right:feed=%d bell:feed=%d",
                   left, right, left, right, !!(outputs & BELL));
            printf(" report:alive=%d report:warning=%d", !!(outputs & ALIVE), left || right);
        }
        putchar('\n');
        fflush(stdout);
    }
    return 0;
}
