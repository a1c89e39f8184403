package jrmt.cuda;

import static jrmt.cuda.DeviceChoiceTest.assertAutoFallsBack;
import static jrmt.cuda.DeviceChoiceTest.assertFails;
import static jrmt.cuda.Rig.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.cuda.StandIn.Dial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelCompilationTest {
    @ParameterizedTest
    @ValueSource(ints = {75, 80, 90})
    void compilesWithoutSpillsOrWarnings(int architecture, @TempDir Path directory) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(StandInMachine.nvcc().toString(), "--cubin", "--resource-usage", "--Werror=all-warnings"));
        command.addAll(KernelSource.options(architecture));
        command.add(StandInMachine.KERNELS.resolve(KernelSource.NAME).toString());
        StandInMachine.Ended ended = StandInMachine.run(new ProcessBuilder(command).directory(directory.toFile()));
        assertEquals(0, ended.status(), ended.output());
        long kernels = KernelSource.text()
                .lines()
                .filter(line -> line.startsWith("KERNEL "))
                .count();
        long clean = ended.output()
                .lines()
                .filter(line -> line.strip().equals("0 bytes stack frame, 0 bytes spill stores, 0 bytes spill loads"))
                .count();
        assertTrue(kernels > 0 && clean == kernels, ended.output());
    }

    private static String startUp() {
        try (Rig rig = new Rig()) {
            return rig.log();
        }
    }

    @OnStandIn(
            libraries = {"driver", "nvrtc"},
            environment = {"XDG_CACHE_HOME=EMPTY", "STANDIN_WORK=EMPTY"})
    void prefersTheCacheThenNvrtcThenNvcc() {
        assertMentions(startUp(), "compiled by NVRTC");
        assertMentions(startUp(), "from the cache");
        Dial.REFUSED_IMAGES.set(2);
        assertMentions(startUp(), "compiled by nvcc");
    }

    @OnStandIn(needsBareMachine = true, environment = "XDG_CACHE_HOME=/dev/null")
    void namesCodeThatTheDriverRefusesAndGoesOnWithoutACache() {
        Dial.REFUSED_IMAGES.set(1);
        assertFails(Rig::new, "serves CUDA up to 13.0", "refuses the code from nvcc");
        assertMentions(startUp(), "cannot write to", "compiled by nvcc");
    }

    @OnStandIn(
            needsBareMachine = true,
            environment = {"XDG_CACHE_HOME=EMPTY", "PATH=EMPTY", "CUDA_HOME=EMPTY"})
    void namesBothCompilersWhenThereIsNone() throws Exception {
        assertFails(Rig::new, "no CUDA compiler", "libnvrtc.so.12", "no nvcc");
        assertAutoFallsBack("no CUDA compiler");

        Path nvcc = Files.createDirectory(Path.of(System.getenv("CUDA_HOME"), "bin"))
                .resolve("nvcc");
        Files.writeString(nvcc, "#!/bin/sh\necho 'nvcc fatal : Unsupported gpu architecture'\nexit 1\n");
        assertTrue(nvcc.toFile().setExecutable(true));
        assertFails(Rig::new, "Unsupported gpu architecture");
    }

    @Test
    void theCacheIgnoresADamagedFileAndAnotherCardsCode(@TempDir Path directory) throws Exception {
        KernelCache cache = new KernelCache(directory, 80, "12.4");
        byte[] code = {1, 2, 3, 4, 5};
        cache.write(code);
        assertArrayEquals(code, cache.read().orElseThrow());
        assertFalse(new KernelCache(directory, 90, "12.4").read().isPresent());
        assertFalse(new KernelCache(directory, 80, "13.0").read().isPresent());
        assertEquals(1, directory.toFile().list().length);
        Path file = directory.resolve(directory.toFile().list()[0]);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertFalse(cache.read().isPresent());
        }
    }
}
