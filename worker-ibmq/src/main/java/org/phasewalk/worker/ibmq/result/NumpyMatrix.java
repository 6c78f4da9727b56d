package org.phasewalk.worker.ibmq.result;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One matrix of bytes, or a stack of them, in NumPy's {@code .npy} format. */
record NumpyMatrix(ByteBuffer data, int layers, int rows, int columns, boolean byColumn) {
    private static final String MAGIC = (char) 0x93 + "NUMPY";
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\((?:(\\d+),\\s*)?(\\d+),\\s*(\\d+),?\\)");

    static NumpyMatrix of(byte[] file) {
        if (!new String(file, 0, MAGIC.length(), ISO_8859_1).equals(MAGIC)) {
            throw new IllegalArgumentException("the array is not in NumPy's format");
        }
        ByteBuffer buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        boolean firstVersion = file[6] == 1;
        int start = firstVersion ? 10 : 12;
        int length = firstVersion ? Short.toUnsignedInt(buffer.getShort(8)) : buffer.getInt(8);
        String header = new String(file, start, length, ISO_8859_1);
        Matcher shape = SHAPE.matcher(header);
        if (!header.contains("u1'") || !shape.find()) {
            throw new IllegalArgumentException("the array is not a matrix of bytes");
        }
        NumpyMatrix matrix = new NumpyMatrix(
                buffer.position(start + length).slice(),
                shape.group(1) == null ? 1 : Integer.parseInt(shape.group(1)),
                Integer.parseInt(shape.group(2)),
                Integer.parseInt(shape.group(3)),
                header.replace(" ", "").contains("'fortran_order':True"));
        if (matrix.data.remaining() != (double) matrix.layers * matrix.rows * matrix.columns) {
            throw new IllegalArgumentException("the array does not match its shape");
        }
        return matrix;
    }

    int at(int layer, int row, int column) {
        return data.get(byColumn ? (column * rows + row) * layers + layer : (layer * rows + row) * columns + column);
    }
}
