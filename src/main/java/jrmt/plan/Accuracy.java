package jrmt.plan;

import java.util.Locale;
import org.apiguardian.api.API;

/** The presets of numerics.accuracy. */
@API(status = API.Status.INTERNAL)
public enum Accuracy {
    DRAFT,
    STANDARD,
    HIGH;

    static Accuracy named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }
}
