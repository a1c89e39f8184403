package jrmt.data;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** Where jrmt keeps what it can make again, such as compiled kernels. The launcher follows the same rule. */
@API(status = API.Status.INTERNAL)
public final class CacheDirectory {
    private CacheDirectory() {}

    /** It need not exist yet. */
    public static Path path() {
        String own = System.getenv().getOrDefault("JRMT_CACHE", "");
        String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path caches = shared.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(shared);
        return (own.isEmpty() ? caches.resolve("jrmt") : Path.of(own)).toAbsolutePath();
    }
}
