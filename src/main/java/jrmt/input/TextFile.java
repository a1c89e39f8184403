package jrmt.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads text in whatever encoding an editor saved it. Bytes that are not Unicode are taken as Windows-1252. A wrong
 * guess cannot change a number: it can only turn µ or Å into a letter that no unit has.
 */
final class TextFile {
    static final int MAX_MEGABYTES = 16;

    private TextFile() {}

    static String read(Path file) throws BadValue {
        if (Files.isDirectory(file)) {
            throw new BadValue(file + " is a directory, not a file");
        }
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes((MAX_MEGABYTES << 20) + 1);
        } catch (NoSuchFileException missing) {
            throw new BadValue(file + " does not exist");
        } catch (AccessDeniedException denied) {
            throw new BadValue(file + " cannot be read: permission denied");
        } catch (IOException failure) {
            throw new BadValue(file + " cannot be read: " + failure.getMessage());
        }
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new BadValue(file + " is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        String text = decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new BadValue(file + " is not a text file");
        }
        return text;
    }

    /** Plain line ends and spaces, and none of the marks that an editor does not show. */
    static String clean(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (char letter : text.replace("\r\r\n", "\n").replace("\r\n", "\n").toCharArray()) {
            switch (letter) {
                case '\uFEFF', '\u200B', '\u001A' -> {}
                case '\r' -> clean.append('\n');
                default -> clean.append(letter > 127 && Character.isSpaceChar(letter) ? ' ' : letter);
            }
        }
        return clean.toString();
    }

    private static String decode(byte[] bytes) {
        int start = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
