package org.mes.io.matpower;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.mes.api.format.CaseSource;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads a case from a MAT-file of level 5: the structure {@code mpc}, or the separate matrices of version 1. */
final class MatFile {
    private static final String SIGNATURE = "MATLAB 5.0 MAT";
    private static final String STRUCTURE = "mpc";
    private static final int HEADER = 128;
    private static final int TAG = 8;
    /** The library decodes texts into characters of two bytes, in a buffer that may grow. */
    private static final int MEMORY_PER_BYTE = 4;

    private static final int COMPRESSED = 15;

    /** Gives out no more than the file can need, whatever sizes it claims. */
    private static final class Memory implements BufferAllocator {
        private long left;

        Memory(long bytes) {
            left = bytes;
        }

        @Override
        public ByteBuffer allocate(int bytes) {
            left -= bytes;
            if (bytes < 0 || left < 0) {
                throw new IllegalArgumentException("An array is larger than its file");
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {
            left += buffer.capacity();
        }
    }

    private MatFile() {}

    static boolean begins(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, SIGNATURE.length()), StandardCharsets.ISO_8859_1)
                .equals(SIGNATURE);
    }

    static boolean holds(CaseSource source) throws IOException {
        try (InputStream in = source.openBytes()) {
            return begins(in.readNBytes(HEADER));
        }
    }

    static Matrices read(CaseSource source) throws IOException {
        try (InputStream in = source.openBytes()) {
            return read(in.readAllBytes(), source);
        }
    }

    private static Matrices read(byte[] bytes, CaseSource source) {
        try (Mat5File mat = Mat5.newReader(Sources.wrap(bytes))
                .setBufferAllocator(new Memory(MEMORY_PER_BYTE * unpackedSize(bytes, source)))
                .setEntryFilter(entry -> entry.getName().equals(STRUCTURE) || isRead(entry.getName()))
                .disableSubsystemProcessing()
                .readMat()) {
            Map<String, Array> fields = new HashMap<>();
            mat.getEntries().forEach(entry -> fields.put(entry.getName(), entry.getValue()));
            if (fields.isEmpty()) {
                throw refusal(
                        "missing-table", "The MAT-file has no variable mpc. Save the case with savecase.", source);
            } else if (fields.get(STRUCTURE) instanceof Struct mpc) {
                fields.clear();
                mpc.getFieldNames().forEach(name -> fields.put(name, mpc.get(name)));
            }
            return matrices(fields, source);
        } catch (InvalidCaseException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // The library trusts the dimensions and the nesting that a file states.
            throw refusal("syntax", "The MAT-file is damaged or cut short. Save the case again with savecase.", source);
        }
    }

    private static boolean isRead(String field) {
        return Matrices.NEEDED.contains(field) || field.equals(Matrices.COSTS);
    }

    /** Unpacks each variable once without keeping it, so that a file that is too large is refused in little memory. */
    private static long unpackedSize(byte[] bytes, CaseSource source) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes)
                .order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(HEADER);
        long size = bytes.length;
        byte[] chunk = new byte[1 << 16];
        while (file.remaining() >= TAG) {
            int type = file.getInt();
            int length = file.getInt();
            if (length < 0 || length > file.remaining()) {
                throw new IOException("A variable is longer than its file");
            } else if (type == COMPRESSED) {
                try (InputStream in =
                        new InflaterInputStream(new ByteArrayInputStream(bytes, file.position(), length))) {
                    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                        source.countUnpacked(count);
                        size += count;
                    }
                }
            }
            file.position(file.position() + length);
        }
        return size;
    }

    private static Matrices matrices(Map<String, Array> fields, CaseSource source) {
        Map<String, Matrix> read = new HashMap<>();
        Map<String, Integer> unread = new HashMap<>();
        fields.forEach((name, array) -> {
            if (isRead(name) && array instanceof us.hebi.matlab.mat.types.Matrix numbers) {
                read.put(name, matrix(numbers, source));
            } else if (array.getNumElements() > 0) {
                unread.put(name, 0);
            }
        });
        String version = fields.get("version") instanceof Char text ? text.getString() : "";
        String name = String.valueOf(source.path().getFileName()).replaceFirst("\\.[^.]*$", "");
        return new Matrices(name, source.path().toString(), version, read, unread);
    }

    private static Matrix matrix(us.hebi.matlab.mat.types.Matrix numbers, CaseSource source) {
        int rows = numbers.getNumRows();
        int columns = numbers.getNumCols();
        // Small whole numbers are stored in one byte each, and the zeros of a sparse matrix in none.
        source.countUnpacked(Math.multiplyExact((long) rows * columns, Double.BYTES));
        double[] cells = new double[rows * columns];
        Arrays.setAll(cells, i -> numbers.getDouble(i / columns, i % columns));
        return new Matrix(columns == 0 ? 0 : rows, columns, cells, new int[0]);
    }

    private static InvalidCaseException refusal(String code, String message, CaseSource source) {
        return new InvalidCaseException(Problem.error(code, message, List.of())
                .at(new Origin(source.path().toString(), 0)));
    }
}
