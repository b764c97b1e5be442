#include "bind.h"
#include "viterbi.h"

static symbol_stream bind_stream(mdr_buffers *held, PyObject *tuple) {
    symbol_stream stream = {0};
    PyObject *symbols_object, *phases_object;
    if (!PyArg_ParseTuple(tuple, "OOiip", &symbols_object, &phases_object, &stream.g1, &stream.g2, &stream.vector)) {
        held->failed = 1;
        return stream;
    }
    mdr_array symbols = mdr_input(held, symbols_object, 1), phases = mdr_output(held, phases_object, 1);
    stream.symbols = symbols.items;
    stream.count = symbols.count;
    stream.phases = phases.items;
    mdr_require(held, viterbi_code_valid(stream.g1, stream.g2), "these connection vectors are not supported");
    mdr_require(held, phases.count * WORD_SYMBOLS >= symbols.count, "each word needs a phase");
    return stream;
}

static PyObject *track(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *tracker_object;
    Py_ssize_t first;
    int64_t sums[PHASES] = {0};
    if (!PyArg_ParseTuple(args, "O!nO", &PyTuple_Type, &tuple, &first, &tracker_object)) return NULL;
    mdr_buffers held = {0};
    symbol_stream stream = bind_stream(&held, tuple);
    mdr_array tracker = mdr_output(&held, tracker_object, sizeof(phase_tracker));
    size_t stop = stream.count / WORD_SYMBOLS;
    if (!mdr_require(&held, tracker.count == 1 && (size_t)first <= stop, "the tracker does not fit the stream"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    viterbi_track(&stream, (size_t)first, stop, tracker.items, sums);
    Py_END_ALLOW_THREADS
    int64_t best = 0;
    for (int phase = 0; phase < PHASES; phase++)
        if (sums[phase] > best) best = sums[phase];
    return mdr_finish(&held, PyLong_FromLongLong(best));
}

static PyObject *decode(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *out_object;
    Py_ssize_t first;
    if (!PyArg_ParseTuple(args, "O!nO", &PyTuple_Type, &tuple, &first, &out_object)) return NULL;
    mdr_buffers held = {0};
    symbol_stream stream = bind_stream(&held, tuple);
    mdr_array out = mdr_output(&held, out_object, 1);
    if (!mdr_require(&held, first >= 0 && out.count % (4 * BLOCK_WORDS) == 0, "the output is not whole blocks"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    viterbi_decode(&stream, (size_t)first, out.count / (4 * BLOCK_WORDS), out.items);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyMethodDef methods[] = {
    {"track", track, METH_VARARGS, NULL},
    {"decode", decode, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(viterbi, methods)
