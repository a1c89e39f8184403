// The kernels of jrmt.cuda.CudaSlab. They follow jrmt.outer.ScalarKernel and jrmt.outer.SlabMeasures.
//
// A term of the Taylor series holds, channel after channel, the slab's points as complex numbers, and then the low and
// the high halo as they arrive. Points are counted from the slab's first. Neighbouring threads take neighbouring points.
// Every sum is taken in an order that only the slab's size decides, so that a resumed run repeats each bit.
//
// REACH, GRANULE, THREADS and AXES come from KernelSource. The Java side fills each struct in the order of its members.

struct alignas(16) Complex {
    double re, im;
};

struct Wave {
    double barrier;
    int start, firstCoupling, endCoupling, firstMixing, endMixing;
};

struct Coupling {
    double strength, kappa;
    int source, axis;
};

struct Mixing {
    double strength;
    int source, multipole;
};

struct Slab {
    const Wave* waves;
    const Coupling* couplings;
    const Mixing* mixings;
    const double *radius, *inverseRadius, *monopole, *force, *mask, *multipoles;
    int channels, points, coupledPoints, velocityGauge;
    double kinetic[REACH + 1], derivative[REACH + 1];
};

// Block (c, y) works on channel c, and on up to `width` points from `from + y * stride`, all before `to`.
struct Window {
    int from, to, stride, width;
};

struct SubStep {
    const Complex *previous, *current, *base;
    Complex *next, *sum;
    double field[AXES], slope[AXES];
    double scale, shift, currentWeightRe, currentWeightIm, nextWeightRe, nextWeightIm;
};

// Values outside a term lie window by window, in rows of `width`: a channel's real parts, then its imaginary parts.
struct Copy {
    Complex* term;
    double* rows;
};

struct Absorption {
    Complex* term;
    double* lost;
    int slotsPerChannel;
};

struct Measurement {
    const Complex* term;
    const double* reference;
    double* partials;
    int referencePoints, front, moments;
};

struct Search {
    const Complex* term;
    int* reach;
    double threshold;
};

struct Total {
    const double* partials;
    double* totals;
    int count;
};

// The places of jrmt.outer.Sums, for one channel.
enum { OVERLAP = 0, POSITION = 2, MOMENTUM = POSITION + AXES, FORCE = MOMENTUM + AXES, NORM = FORCE + AXES, SUMS };

#define HELPER static __device__ __forceinline__
#define KERNEL extern "C" __global__ void __launch_bounds__(THREADS)

HELPER Complex operator+(Complex a, Complex b) { return {a.re + b.re, a.im + b.im}; }
HELPER Complex operator-(Complex a, Complex b) { return {a.re - b.re, a.im - b.im}; }
HELPER Complex operator*(double a, Complex b) { return {a * b.re, a * b.im}; }
HELPER Complex operator*(Complex a, Complex b) { return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }
HELPER Complex timesMinusI(Complex a) { return {a.im, -a.re}; }
HELPER double realProduct(Complex a, Complex b) { return a.re * b.re + a.im * b.im; }

HELPER int firstPoint(const Window& window) { return window.from + (int) blockIdx.y * window.stride; }
HELPER int endPoint(const Window& window) { return min(window.to, firstPoint(window) + window.width); }
HELPER long long place(const Slab& slab, int channel, int point) { return (long long) channel * slab.points + point; }

// A term's value on a point of the slab or of a halo.
HELPER Complex valueAt(const Slab& slab, const Complex* term, int channel, int point) {
    if (point >= 0 && point < slab.points) {
        return term[place(slab, channel, point)];
    }
    const double* halos = (const double*) (term + place(slab, slab.channels, 0));
    int at = 2 * REACH * channel + (point < 0 ? REACH + point : 2 * REACH * slab.channels + point - slab.points);
    return {halos[at], halos[at + REACH]};
}

// Indexing a kernel's argument by a variable could move it to slow local memory.
HELPER double along(const double* vector, int axis) { return axis == 0 ? vector[0] : axis == 1 ? vector[1] : vector[2]; }

HELPER Complex multipoleTerm(const Slab& slab, const Wave& wave, const Complex* term, int point) {
    Complex value = {0, 0};
    for (int i = wave.firstMixing; i < wave.endMixing; i++) {
        Mixing mixing = slab.mixings[i];
        double radial = slab.multipoles[(long long) mixing.multipole * slab.coupledPoints + point];
        value = value + (radial * mixing.strength) * term[place(slab, mixing.source, point)];
    }
    return value;
}

// One Taylor sub-step. A block has a granule of threads more than its window on either side, which only fetch values.
// The field's term is linear in the coupled channels, so they are summed first and the sum is differentiated once.
KERNEL advance(Slab slab, Window window, SubStep step) {
    __shared__ Complex own[THREADS], coupled[THREADS];
    int channel = blockIdx.x, me = threadIdx.x;
    Wave wave = slab.waves[channel];
    int from = max(firstPoint(window), wave.start), to = endPoint(window);
    if (from >= to) {
        return;
    }
    int point = firstPoint(window) - GRANULE + me;
    Complex plain = {0, 0}, weighted = {0, 0};
    if (point >= from - REACH && point < to + REACH) {
        own[me] = valueAt(slab, step.current, channel, point);
        for (int i = wave.firstCoupling; i < wave.endCoupling; i++) {
            Coupling coupling = slab.couplings[i];
            double field = coupling.strength * along(step.field, coupling.axis);
            double slope = coupling.strength * along(step.slope, coupling.axis);
            Complex source = field * valueAt(slab, step.current, coupling.source, point);
            if (slope != 0) {
                source = source + slope * valueAt(slab, step.previous, coupling.source, point);
            }
            plain = plain + source;
            weighted = weighted + coupling.kappa * source;
        }
        coupled[me] = plain;
    }
    __syncthreads();
    if (point < from || point >= to) {
        return;
    }

    double inverse = slab.inverseRadius[point];
    Complex value = (slab.kinetic[0] + wave.barrier * inverse * inverse + slab.monopole[point] + step.shift) * own[me];
#pragma unroll
    for (int k = 1; k <= REACH; k++) {
        value = value + slab.kinetic[k] * (own[me + k] + own[me - k]);
    }
    if (point < slab.coupledPoints) {
        value = value + multipoleTerm(slab, wave, step.current, point);
    }
    if (slab.velocityGauge) {
        Complex gradient = inverse * weighted;
#pragma unroll
        for (int k = 1; k <= REACH; k++) {
            gradient = gradient + slab.derivative[k] * (coupled[me + k] - coupled[me - k]);
        }
        value = value + timesMinusI(gradient);
    } else {
        value = value + slab.radius[point] * plain;
    }

    long long at = place(slab, channel, point);
    Complex next = step.scale * timesMinusI(value);
    step.next[at] = next;
    if (step.base) {
        step.sum[at] = step.base[at] + Complex{step.currentWeightRe, step.currentWeightIm} * own[me]
                + Complex{step.nextWeightRe, step.nextWeightIm} * next;
    }
}

HELPER double* realRow(const Slab& slab, const Window& window, const Copy& copy) {
    return copy.rows + 2LL * (blockIdx.y * slab.channels + blockIdx.x) * window.width;
}

KERNEL gather(Slab slab, Window window, Copy copy) {
    double* row = realRow(slab, window, copy);
    for (int i = threadIdx.x; firstPoint(window) + i < endPoint(window); i += blockDim.x) {
        Complex value = copy.term[place(slab, blockIdx.x, firstPoint(window) + i)];
        row[i] = value.re;
        row[window.width + i] = value.im;
    }
}

KERNEL scatter(Slab slab, Window window, Copy copy) {
    const double* row = realRow(slab, window, copy);
    for (int i = threadIdx.x; firstPoint(window) + i < endPoint(window); i += blockDim.x) {
        copy.term[place(slab, blockIdx.x, firstPoint(window) + i)] = {row[i], row[window.width + i]};
    }
}

// Leaves in thread 0's values their sums over the block, whose size is a power of two.
template <int COUNT>
HELPER void sumOverBlock(double (&values)[COUNT]) {
    __shared__ double upper[COUNT][THREADS];
    int me = threadIdx.x;
    // Each round has its own part of the array, from half to 2 * half, so one barrier per round is enough.
    for (int half = blockDim.x / 2; half > 0; half /= 2) {
        if (me >= half && me < 2 * half) {
#pragma unroll
            for (int i = 0; i < COUNT; i++) {
                upper[i][me] = values[i];
            }
        }
        __syncthreads();
        if (me < half) {
#pragma unroll
            for (int i = 0; i < COUNT; i++) {
                values[i] += upper[i][me + half];
            }
        }
    }
}

KERNEL absorb(Slab slab, Window window, Absorption absorption) {
    double lost[1] = {0};
    for (int point = firstPoint(window) + threadIdx.x; point < endPoint(window); point += blockDim.x) {
        long long at = place(slab, blockIdx.x, point);
        Complex value = absorption.term[at];
        // A product fused into the difference below would count a loss that differs from the one stored.
        Complex kept = {__dmul_rn(slab.mask[point], value.re), __dmul_rn(slab.mask[point], value.im)};
        lost[0] += realProduct(value - kept, value + kept);
        absorption.term[at] = kept;
    }
    sumOverBlock(lost);
    if (threadIdx.x == 0) {
        absorption.lost[blockIdx.x * absorption.slotsPerChannel + blockIdx.y] = lost[0];
    }
}

HELPER void addMoments(const Slab& slab, const Complex* term, int point, Complex value, double (&sums)[SUMS]) {
    Wave wave = slab.waves[blockIdx.x];
    for (int i = wave.firstCoupling; i < wave.endCoupling; i++) {
        Coupling coupling = slab.couplings[i];
        if (coupling.kappa <= 0) {
            continue;
        }
        Complex source = term[place(slab, coupling.source, point)];
        Complex gradient = (coupling.kappa * slab.inverseRadius[point]) * source;
#pragma unroll
        for (int k = 1; k <= REACH; k++) {
            Complex outer = valueAt(slab, term, coupling.source, point + k);
            gradient = gradient + slab.derivative[k] * (outer - valueAt(slab, term, coupling.source, point - k));
        }
        double density = 2 * coupling.strength * realProduct(value, source);
        double momentum = 2 * coupling.strength * realProduct(value, timesMinusI(gradient));
#pragma unroll
        for (int axis = 0; axis < AXES; axis++) {
            double share = axis == coupling.axis ? 1 : 0;
            sums[POSITION + axis] += share * slab.radius[point] * density;
            sums[MOMENTUM + axis] += share * momentum;
            sums[FORCE + axis] += share * slab.force[point] * density;
        }
    }
}

// Writes the partial sums by quantity, then channel, then window.
KERNEL measure(Slab slab, Window window, Measurement measurement) {
    double sums[SUMS] = {};
    int channel = blockIdx.x;
    for (int point = firstPoint(window) + threadIdx.x; point < endPoint(window); point += blockDim.x) {
        Complex value = measurement.term[place(slab, channel, point)];
        if (point < measurement.referencePoints) {
            const double* reference = measurement.reference + 2LL * channel * measurement.referencePoints + point;
            Complex conjugate = {reference[0], -reference[measurement.referencePoints]};
            sums[OVERLAP] += (conjugate * value).re;
            sums[OVERLAP + 1] += (conjugate * value).im;
        }
        if (point < measurement.front) {
            sums[NORM] += realProduct(value, value);
            if (measurement.moments) {
                addMoments(slab, measurement.term, point, value, sums);
            }
        }
    }
    sumOverBlock(sums);
    if (threadIdx.x == 0) {
#pragma unroll
        for (int i = 0; i < SUMS; i++) {
            measurement.partials[((long long) i * slab.channels + channel) * gridDim.y + blockIdx.y] = sums[i];
        }
    }
}

// Raises `reach` to one past the last point above the threshold. A maximum of integers is the same in any order.
KERNEL search(Slab slab, Window window, Search wanted) {
    for (int point = endPoint(window) - 1 - (int) threadIdx.x; point >= firstPoint(window); point -= (int) blockDim.x) {
        Complex value = wanted.term[place(slab, blockIdx.x, point)];
        if (!(realProduct(value, value) <= wanted.threshold)) {
            atomicMax(wanted.reach, point + 1);
            return;
        }
    }
}

// Block b adds up the b-th run of `count` partial sums.
KERNEL total(Slab, Window, Total runs) {
    double sum[1] = {0};
    for (int i = threadIdx.x; i < runs.count; i += blockDim.x) {
        sum[0] += runs.partials[(long long) blockIdx.x * runs.count + i];
    }
    sumOverBlock(sum);
    if (threadIdx.x == 0) {
        runs.totals[blockIdx.x] = sum[0];
    }
}
