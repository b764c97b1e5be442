#include "bind_rows.h"
#include "fields.h"

static PyObject *extract(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *rows, *table, *base, *stride, *out;
    Py_ssize_t pitch, begin, end;
    int vector, streaming = 0, complete;
    if (!PyArg_ParseTuple(args, "OOO!O!Onnnp|p", &rows, &table, &PyLong_Type, &base, &PyLong_Type,
                          &stride, &out, &pitch, &begin, &end, &vector, &streaming))
        return NULL;
    mdr_buffers held = {0};
    size_t row_count;
    mdr_array specs = mdr_input(&held, table, sizeof(field_spec));
    mdr_array columns = mdr_output(&held, out, 8);
    extract_job job = {
        .rows = mdr_bind_rows(&held, rows, &row_count),
        .specs = specs.items,
        .spec_count = specs.count,
        .base = mdr_near(mdr_bind_each(&held, base, 0).all),
        .stride = mdr_near(mdr_bind_each(&held, stride, 0).all),
        .out = columns.items,
        .pitch = (size_t)pitch,
        .begin = (size_t)begin,
        .end = (size_t)end,
        .streaming = streaming,
    };
    int fits = pitch > 0 && pitch % 8 == 0 && job.begin <= job.end && job.end <= job.pitch &&
               fields_valid(job.specs, job.spec_count, columns.count * 8 / job.pitch);
    if (!mdr_require(&held, fits, "the field table is malformed or does not fit the output"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    complete = fields_extract(&job, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, complete < 0 ? PyErr_NoMemory() : PyBool_FromLong(complete));
}

static PyObject *python_number(const field_spec *spec, uint64_t bits) {
    binary32 narrow = {(uint32_t)bits};
    binary64 wide = {bits};
    if (spec->kind == 'f') return PyFloat_FromDouble(spec->size == 4 ? narrow.value : wide.value);
    return spec->kind == 'i' ? PyLong_FromLongLong((int64_t)bits)
                             : PyLong_FromUnsignedLongLong(bits);
}

static PyObject *extract_one(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *record, *table;
    if (!PyArg_ParseTuple(args, "OO", &record, &table)) return NULL;
    mdr_buffers held = {0};
    mdr_array data = mdr_input(&held, record, 1),
              specs = mdr_input(&held, table, sizeof(field_spec));
    const field_spec *spec = specs.items;
    if (!mdr_require(&held, fields_valid(spec, specs.count, SIZE_MAX),
                     "the field table is malformed"))
        return mdr_finish(&held, NULL);
    PyObject *values = PyTuple_New((Py_ssize_t)specs.count);
    for (size_t n = 0; values && n < specs.count; n++, spec++) {
        if (spec->offset < 0 || spec->offset + spec->width > (int64_t)data.count * 8) {
            Py_DECREF(values);
            return mdr_finish(&held, Py_NewRef(Py_None));
        }
        PyObject *value =
            python_number(spec, fields_read(data.items, data.count, spec->offset, spec));
        if (!value || PyTuple_SetItem(values, spec->index, value) < 0) Py_CLEAR(values);
    }
    return mdr_finish(&held, values);
}

static PyObject *unpack(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *rows, *widths, *origins, *out, *missing;
    unpack_job job;
    int vector, complete;
    if (!PyArg_ParseTuple(args, "OOOiiCiOOp", &rows, &widths, &origins, &job.order, &job.wordsize,
                          &job.kind, &job.size, &out, &missing, &vector))
        return NULL;
    mdr_buffers held = {0};
    size_t row_count;
    if (!mdr_require(&held, fields_unpack_valid(&job), "cannot unpack this type or word size"))
        return NULL;
    job.rows = mdr_bind_rows(&held, rows, &row_count);
    job.widths = mdr_bind_each(&held, widths, row_count);
    job.origins = mdr_bind_each(&held, origins, row_count);
    mdr_array values = mdr_output(&held, out, (size_t)job.size),
              flags = mdr_output(&held, missing, 1);
    if (!mdr_require(&held, values.count == flags.count, "the outputs differ in length"))
        return mdr_finish(&held, NULL);
    job.out = values.items;
    job.missing = flags.items;
    job.count = values.count;
    Py_BEGIN_ALLOW_THREADS
    complete = fields_unpack(&job, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, PyBool_FromLong(complete));
}

/* A row's count is its number of bits. */
static PyObject *take_bytes(PyObject *Py_UNUSED(module), PyObject *tuple) {
    mdr_buffers held = {0};
    size_t row_count;
    mdr_rows rows = mdr_bind_rows(&held, tuple, &row_count);
    PyObject *list = held.failed ? NULL : PyList_New((Py_ssize_t)(rows.stop - rows.first));
    for (size_t row = rows.first; list && row < rows.stop; row++) {
        int64_t bit = mdr_row_start(&rows, row), nbits = mdr_near(mdr_at(rows.counts, row));
        if (bit < 0 || nbits < 0 || bit + nbits > mdr_row_end(&rows, row)) nbits = 0;
        PyObject *bytes = PyBytes_FromStringAndSize(NULL, (nbits + 7) / 8);
        if (bytes && nbits)
            fields_copy_bits(rows.data, rows.size, bit, nbits, (uint8_t *)PyBytes_AsString(bytes));
        if (!bytes || PyList_SetItem(list, (Py_ssize_t)(row - rows.first), bytes) < 0)
            Py_CLEAR(list);
    }
    return mdr_finish(&held, list);
}

static PyObject *join(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *out;
    if (!PyArg_ParseTuple(args, "OO", &tuple, &out)) return NULL;
    mdr_buffers held = {0};
    size_t row_count, size;
    mdr_rows rows = mdr_bind_rows(&held, tuple, &row_count);
    mdr_array bytes = out == Py_None ? (mdr_array){NULL, MDR_FAR} : mdr_output(&held, out, 1);
    if (held.failed) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    size = fields_join(&rows, bytes.items, bytes.count);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, PyLong_FromSize_t(size));
}

static PyObject *cds(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in[3], *out;
    long long epoch;
    int vector, valid;
    if (!PyArg_ParseTuple(args, "OOOLOp", &in[0], &in[1], &in[2], &epoch, &out, &vector))
        return NULL;
    mdr_buffers held = {0};
    mdr_array days = mdr_input(&held, in[0], 2), ms = mdr_input(&held, in[1], 4);
    mdr_array us = mdr_input(&held, in[2], 2), times = mdr_output(&held, out, 8);
    int alike = days.count == times.count && ms.count == times.count && us.count == times.count;
    if (!mdr_require(&held, alike, "the columns differ in length")) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    valid = fields_cds(days.items, ms.items, us.items, epoch, times.items, times.count, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, PyBool_FromLong(valid));
}

static PyObject *pad(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in[3], *out[2];
    if (!PyArg_ParseTuple(args, "OOOOO", &in[0], &in[1], &in[2], &out[0], &out[1])) return NULL;
    mdr_buffers held = {0};
    mdr_array values = mdr_input(&held, in[0], 1), counts = mdr_input(&held, in[1], 8);
    mdr_array fill = mdr_input(&held, in[2], 1);
    mdr_array padded = mdr_output(&held, out[0], 1), mask = mdr_output(&held, out[1], 1);
    int fits = fill.count && padded.count / fill.count == mask.count;
    if (!mdr_require(&held, fits, "the outputs differ in length")) return mdr_finish(&held, NULL);
    pad_job job = {
        .values = values.items,
        .fill = fill.items,
        .counts = counts.items,
        .value_count = values.count / fill.count,
        .rows = counts.count,
        .width = counts.count ? mask.count / counts.count : 0,
        .size = fill.count,
        .out = padded.items,
        .mask = mask.items,
    };
    Py_BEGIN_ALLOW_THREADS
    fits = fields_pad(&job);
    Py_END_ALLOW_THREADS
    fits = mdr_require(&held, fits, "the counts add up to more than there are values");
    return mdr_finish(&held, fits ? Py_NewRef(Py_None) : NULL);
}

static PyObject *slice(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in[2], *out;
    unsigned long long keep, fill;
    int size, out_size, shift, vector;
    if (!PyArg_ParseTuple(args, "OOOiiiKKp", &in[0], &in[1], &out, &size, &out_size, &shift, &keep,
                          &fill, &vector))
        return NULL;
    mdr_buffers held = {0};
    int fits = mdr_is_item_size(size) && mdr_is_item_size(out_size) && (unsigned)shift < 8u * size;
    if (!mdr_require(&held, fits, "cannot take these bits of this type")) return NULL;
    mdr_array values = mdr_input(&held, in[0], (size_t)size), missing = mdr_input(&held, in[1], 1);
    mdr_array sliced = mdr_output(&held, out, (size_t)out_size);
    fits = values.count == sliced.count && missing.count == sliced.count;
    if (!mdr_require(&held, fits, "the columns differ in length")) return mdr_finish(&held, NULL);
    slice_job job = {values.items, missing.items, sliced.items, sliced.count, size,
                     out_size,     shift,         keep,         fill};
    Py_BEGIN_ALLOW_THREADS
    fields_slice(&job, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *add(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *values[2], *missing[2], *out[2];
    unsigned long long bias, most;
    int size, vector;
    if (!PyArg_ParseTuple(args, "OOOOOOiKKp", &values[0], &missing[0], &values[1], &missing[1],
                          &out[0], &out[1], &size, &bias, &most, &vector))
        return NULL;
    mdr_buffers held = {0};
    if (!mdr_require(&held, mdr_is_item_size(size), "cannot add this type")) return NULL;
    mdr_array sums = mdr_output(&held, out[0], (size_t)size), absent = mdr_output(&held, out[1], 1);
    add_job job = {{0}, {0}, sums.items, absent.items, sums.count, size, bias, most};
    int alike = absent.count == sums.count;
    for (int n = 0; n < 2; n++) {
        mdr_array term = mdr_input(&held, values[n], (size_t)size);
        mdr_array mask = mdr_input(&held, missing[n], 1);
        job.values[n] = term.items, job.missing[n] = mask.items;
        alike &= term.count == sums.count && mask.count == sums.count;
    }
    if (!mdr_require(&held, alike, "the columns differ in length")) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    fields_add(&job, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *gather(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in[2], *out;
    Py_ssize_t width;
    int size, vector, inside;
    if (!PyArg_ParseTuple(args, "OOOnip", &in[0], &in[1], &out, &width, &size, &vector)) return NULL;
    mdr_buffers held = {0};
    if (!mdr_require(&held, mdr_is_item_size(size) && width > 0, "cannot gather from these rows"))
        return NULL;
    mdr_array values = mdr_input(&held, in[0], (size_t)size);
    mdr_array places = mdr_input(&held, in[1], sizeof(int64_t));
    mdr_array taken = mdr_output(&held, out, (size_t)size);
    size_t rows = places.count ? values.count / (size_t)width : 0;
    if (!mdr_require(&held, !rows || taken.count / rows >= places.count, "the output is too short"))
        return mdr_finish(&held, NULL);
    gather_job job = {values.items, places.items, taken.items, rows, (size_t)width, places.count, size};
    Py_BEGIN_ALLOW_THREADS
    inside = fields_gather(&job, vector);
    Py_END_ALLOW_THREADS
    inside = mdr_require(&held, inside, "a place lies outside the rows");
    return mdr_finish(&held, inside ? Py_NewRef(Py_None) : NULL);
}

static PyMethodDef methods[] = {
    {"extract", extract, METH_VARARGS, NULL}, {"extract_one", extract_one, METH_VARARGS, NULL},
    {"unpack", unpack, METH_VARARGS, NULL},   {"take_bytes", take_bytes, METH_O, NULL},
    {"join", join, METH_VARARGS, NULL},       {"cds", cds, METH_VARARGS, NULL},
    {"pad", pad, METH_VARARGS, NULL},         {"slice", slice, METH_VARARGS, NULL},
    {"add", add, METH_VARARGS, NULL},         {"gather", gather, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(fields, methods)
