#include "bind.h"
#include "reassemble.h"
#include "sync.h"

#include <stdlib.h>

#define CODE_NAME "mdrkit.kernels._frames.code"
#define FAR ((int64_t)1 << 60)

static void free_code(PyObject *capsule) { free(PyCapsule_GetPointer(capsule, CODE_NAME)); }

static PyObject *make_code(PyObject *Py_UNUSED(module), PyObject *args) {
    int checks, field, first_root, root_step, dual;
    if (!PyArg_ParseTuple(args, "iiiii", &checks, &field, &first_root, &root_step, &dual)) return NULL;
    rs_code *code = aligned_alloc(_Alignof(rs_code), sizeof *code);
    if (!code) return PyErr_NoMemory();
    PyObject *capsule = NULL;
    if (rs_init(code, checks, field, first_root, root_step, dual))
        capsule = PyCapsule_New(code, CODE_NAME, free_code);
    else
        PyErr_SetString(PyExc_ValueError, "these numbers make no Reed-Solomon code");
    if (!capsule) free(code);
    return capsule;
}

/* Encodes the blocks if `results` is None, and else corrects them. */
static PyObject *apply_code(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *capsule, *blocks_object, *results_object;
    Py_ssize_t size;
    int interleave, vector;
    if (!PyArg_ParseTuple(args, "OOniOp", &capsule, &blocks_object, &size, &interleave, &results_object, &vector))
        return NULL;
    const rs_code *code = PyCapsule_GetPointer(capsule, CODE_NAME);
    mdr_buffers held = {0};
    if (!code || !mdr_require(&held, rs_fits(code, (size_t)size, interleave), "a block is not whole codewords"))
        return NULL;
    mdr_array blocks = mdr_output(&held, blocks_object, 1), results = {NULL, blocks.count / (size_t)size};
    if (results_object != Py_None) results = mdr_output(&held, results_object, sizeof(int64_t));
    if (!mdr_require(&held, results.count == blocks.count / (size_t)size, "each block needs one result"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    for (size_t n = 0; n < results.count; n++) {
        uint8_t *block = (uint8_t *)blocks.items + n * (size_t)size;
        if (results.items)
            ((int64_t *)results.items)[n] = rs_correct(code, block, (size_t)size, interleave, vector);
        else
            rs_encode(code, block, (size_t)size, interleave, vector);
    }
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static sync_stream bind_stream(mdr_buffers *held, PyObject *tuple) {
    sync_stream stream = {0};
    PyObject *data;
    unsigned long long marker;
    if (!PyArg_ParseTuple(tuple, "OKipp", &data, &marker, &stream.marker_bits, &stream.differential, &stream.vector)) {
        held->failed = 1;
        return stream;
    }
    mdr_array bytes = mdr_input(held, data, 1);
    stream.data = bytes.items;
    stream.size = bytes.count;
    stream.marker = marker;
    mdr_require(held, sync_stream_valid(&stream), "a marker has 0, or 3 to 8 bytes");
    return stream;
}

static sync_format bind_format(mdr_buffers *held, PyObject *tuple) {
    sync_format format = {0};
    PyObject *sequence, *code, *crc;
    Py_ssize_t frame_bytes;
    unsigned long long mask, identity;
    if (held->failed ||
        !PyArg_ParseTuple(tuple, "OnOiOHKK", &sequence, &frame_bytes, &code, &format.interleave, &crc,
                          &format.crc_init, &mask, &identity) ||
        (code != Py_None && !(format.code = PyCapsule_GetPointer(code, CODE_NAME)))) {
        held->failed = 1;
        return format;
    }
    mdr_array bytes = mdr_input(held, sequence, 1);
    mdr_array table = crc == Py_None ? (mdr_array){NULL, 256} : mdr_input(held, crc, sizeof(uint16_t));
    format.sequence = bytes.items;
    format.block_bytes = bytes.count;
    format.frame_bytes = (size_t)frame_bytes;
    format.crc_table = table.items;
    format.identity_mask = mask;
    format.identity = identity;
    mdr_require(held, table.count == 256 && sync_format_valid(&format), "the frame format is malformed");
    return format;
}

static PyObject *find(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple;
    long long from, to, found;
    int errors;
    if (!PyArg_ParseTuple(args, "O!LLi", &PyTuple_Type, &tuple, &from, &to, &errors)) return NULL;
    mdr_buffers held = {0};
    sync_stream stream = bind_stream(&held, tuple);
    if (held.failed) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    found = sync_find(&stream, from, to, errors);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, PyLong_FromLongLong(found));
}

static PyObject *read_frames(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *stream_tuple, *format_tuple, *blocks_object, *good_object, *failed_object;
    long long position, limit, patience;
    int input, stop;
    if (!PyArg_ParseTuple(args, "O!O!LLLiOOO", &PyTuple_Type, &stream_tuple, &PyTuple_Type, &format_tuple,
                          &position, &limit, &patience, &input, &blocks_object, &good_object, &failed_object))
        return NULL;
    mdr_buffers held = {0};
    sync_stream stream = bind_stream(&held, stream_tuple);
    sync_format format = bind_format(&held, format_tuple);
    mdr_array blocks = mdr_output(&held, blocks_object, 1);
    mdr_array good = mdr_output(&held, good_object, sizeof(sync_record));
    mdr_array failed = mdr_output(&held, failed_object, sizeof(sync_record));
    mdr_require(&held, position >= 0 && position < FAR && patience > 0 && patience < FAR, "a position is out of range");
    if (held.failed || !mdr_require(&held, good.count <= blocks.count / format.block_bytes, "too few blocks"))
        return mdr_finish(&held, NULL);
    sync_job job = {position, limit, patience, input, blocks.items, good.items, failed.items, good.count, failed.count, 0, 0};
    Py_BEGIN_ALLOW_THREADS
    stop = sync_read(&stream, &format, &job);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_BuildValue("iLnn", stop, (long long)job.position, (Py_ssize_t)job.good_count,
                                           (Py_ssize_t)job.failed_count));
}

static PyObject *rebuild(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *o[8];
    Py_ssize_t row_bytes, zone_start, zone_bytes;
    unsigned long long count_mask;
    int close, done;
    if (!PyArg_ParseTuple(args, "OnnnOKOOOOOOp", &o[0], &row_bytes, &zone_start, &zone_bytes, &o[1], &count_mask,
                          &o[2], &o[3], &o[4], &o[5], &o[6], &o[7], &close))
        return NULL;
    mdr_buffers held = {0};
    mdr_array rows = mdr_input(&held, o[0], 1), zones = mdr_output(&held, o[1], sizeof(zone));
    mdr_array channels = mdr_output(&held, o[2], sizeof(channel_state)), store = mdr_output(&held, o[3], 1);
    mdr_array out = mdr_output(&held, o[4], 1), ends = mdr_output(&held, o[5], sizeof(int64_t));
    mdr_array offsets = mdr_output(&held, o[6], sizeof(int64_t)), losses = mdr_output(&held, o[7], sizeof(loss));
    int fits = row_bytes > 0 && zone_bytes > 0 && zones.count <= rows.count / (size_t)row_bytes &&
               channels.count <= store.count / (PACKET_MAX_BYTES + (size_t)zone_bytes) && ends.count == offsets.count;
    if (!mdr_require(&held, fits, "the tables differ in length")) return mdr_finish(&held, NULL);
    reassembly job = {
        .rows = rows.items,
        .row_bytes = (size_t)row_bytes,
        .zone_start = (size_t)zone_start,
        .zone_bytes = (size_t)zone_bytes,
        .zones = zones.items,
        .zone_count = zones.count,
        .count_mask = count_mask,
        .channels = channels.items,
        .channel_count = channels.count,
        .store = store.items,
        .out = out.items,
        .ends = ends.items,
        .offsets = offsets.items,
        .losses = losses.items,
        .out_room = out.count,
        .packet_room = ends.count,
        .loss_room = losses.count,
    };
    Py_BEGIN_ALLOW_THREADS
    done = reassemble(&job, close);
    Py_END_ALLOW_THREADS
    if (!mdr_require(&held, done, "a table is malformed or an output too short")) return mdr_finish(&held, NULL);
    return mdr_finish(&held, Py_BuildValue("nnn", (Py_ssize_t)job.out_size, (Py_ssize_t)job.packet_count,
                                           (Py_ssize_t)job.loss_count));
}

static PyMethodDef methods[] = {
    {"make_code", make_code, METH_VARARGS, NULL},
    {"apply_code", apply_code, METH_VARARGS, NULL},
    {"find", find, METH_VARARGS, NULL},
    {"read", read_frames, METH_VARARGS, NULL},
    {"reassemble", rebuild, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(frames, methods)
