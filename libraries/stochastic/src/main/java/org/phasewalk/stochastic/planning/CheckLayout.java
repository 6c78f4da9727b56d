package org.phasewalk.stochastic.planning;

/** How the shots of an experiment's check are spread over paths and twirls. */
enum CheckLayout {
    /** Half as many paths as the experiment has twirls, each under one twirl. */
    SPARSE,
    /** Four times as many paths, each under one twirl. */
    DENSE,
    /** As many circuits as that, with each path under a whole block of twirls, in which coherent errors cancel. */
    BLOCKS;

    /** The most check circuits beside so many twirls of an experiment. They share half its shots. */
    int circuits(int twirls) {
        return this == SPARSE ? twirls / 2 : 2 * twirls;
    }
}
