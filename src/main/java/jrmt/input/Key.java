package jrmt.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One key of the input. {@link Keys} holds them all. */
public final class Key<T> {
    private final Group group;
    private final String name;
    private final Kind<T> kind;
    private final @Nullable T fixedDefault;
    private final String whenAbsent;
    private final String meaning;

    Key(Group group, String name, Kind<T> kind, @Nullable T fixedDefault, String whenAbsent, String meaning) {
        this.group = group;
        this.name = name;
        this.kind = kind;
        this.fixedDefault = fixedDefault;
        this.whenAbsent = whenAbsent;
        this.meaning = meaning;
    }

    public Group group() {
        return group;
    }

    public String name() {
        return name;
    }

    public Dimension dimension() {
        return kind.dimension();
    }

    /** The values allowed, in words. */
    public String limits() {
        return kind.describe();
    }

    public Optional<T> fixedDefault() {
        return Optional.ofNullable(fixedDefault);
    }

    /** The default as TOML, or words such as "chosen" or "required". */
    public String defaultText() {
        return fixedDefault == null ? whenAbsent : kind.write(fixedDefault);
    }

    public String meaning() {
        return meaning;
    }

    Kind<T> kind() {
        return kind;
    }

    /** As in {@code --set}: "pulse.cycles". */
    @Override
    public String toString() {
        return group.text() + "." + name;
    }
}
