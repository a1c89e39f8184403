package jrmt.plan;

/** A tuned number that depends on numerics.accuracy. */
record ByPreset(double draft, double standard, double high) {
    /** One that a draft leaves as it is. */
    ByPreset(double standard, double high) {
        this(standard, standard, high);
    }

    double at(Accuracy accuracy) {
        return switch (accuracy) {
            case DRAFT -> draft;
            case STANDARD -> standard;
            case HIGH -> high;
        };
    }
}
