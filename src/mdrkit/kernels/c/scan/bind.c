#include "bind.h"
#include "scan.h"

static scan_state *hold_state(mdr_buffers *held, PyObject *object) {
    mdr_array state = mdr_output(held, object, sizeof(scan_state));
    mdr_require(held, state.count == 1, "the state has the wrong size");
    return state.items;
}

static scan_events hold_events(mdr_buffers *held, PyObject *object) {
    mdr_array events = mdr_output(held, object, sizeof(scan_event));
    return (scan_events){events.items, events.count, 0};
}

static int seams_rise(mdr_array seams, size_t size) {
    const int64_t *places = seams.items;
    for (size_t i = 0; i < seams.count; i++)
        if (places[i] < (i ? places[i - 1] : 0) || (size_t)places[i] > size) return 0;
    return 1;
}

static PyObject *state_bytes(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args)) {
    return PyLong_FromSize_t(sizeof(scan_state));
}

static PyObject *scan(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *state_object, *shapes_object, *data_object, *seams_object;
    PyObject *bounds_object, *ids_object, *events_object;
    long long base;
    Py_ssize_t prefix, count;
    int ending;
    if (!PyArg_ParseTuple(args, "OOOOLniOOnO", &state_object, &shapes_object, &data_object,
                          &seams_object, &base, &prefix, &ending, &bounds_object, &ids_object,
                          &count, &events_object))
        return NULL;
    mdr_buffers held = {0};
    scan_state *state = hold_state(&held, state_object);
    mdr_array shapes = mdr_input(&held, shapes_object, sizeof(scan_shape));
    mdr_array data = mdr_input(&held, data_object, 1);
    mdr_array seams = mdr_input(&held, seams_object, sizeof(int64_t));
    mdr_array bounds = mdr_output(&held, bounds_object, sizeof(int64_t));
    mdr_array ids = mdr_output(&held, ids_object, sizeof(uint16_t));
    scan_events events = hold_events(&held, events_object);
    mdr_require(&held, shapes.count == SCAN_APIDS, "there must be a shape for each APID");
    mdr_require(&held, seams_rise(seams, data.count), "the seams must rise within the data");
    mdr_require(&held, prefix >= 0 && prefix <= INT32_MAX, "the prefix is out of range");
    mdr_require(&held, base >= 0 && base <= INT64_MAX / 2, "the base is out of range");
    if (!mdr_require(&held, bounds.count > ids.count && (size_t)count <= ids.count,
                     "the index is too short"))
        return mdr_finish(&held, NULL);
    size_t position = (size_t)((int64_t *)bounds.items)[count] / 8;
    if (!mdr_require(&held, position <= data.count, "the index ends past the data"))
        return mdr_finish(&held, NULL);
    scan_input input = {data.items, data.count,  base,        (size_t)prefix,
                        ending,     seams.items, seams.count, shapes.items};
    scan_index index = {bounds.items, ids.items, ids.count, (size_t)count, position, -1, 0};
    Py_BEGIN_ALLOW_THREADS
    scan_packets(state, &input, &index, &events);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_BuildValue("nnii", (Py_ssize_t)index.count,
                                           (Py_ssize_t)events.count, index.wanted, index.full));
}

static PyObject *run(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *state_object, *data_object, *bounds_object, *ids_object;
    Py_ssize_t prefix, at, first, stop;
    if (!PyArg_ParseTuple(args, "OOnnnnOO", &state_object, &data_object, &prefix, &at, &first,
                          &stop, &bounds_object, &ids_object))
        return NULL;
    mdr_buffers held = {0};
    scan_state *state = hold_state(&held, state_object);
    mdr_array data = mdr_input(&held, data_object, 1);
    mdr_array bounds = mdr_output(&held, bounds_object, sizeof(int64_t));
    mdr_array ids = mdr_output(&held, ids_object, sizeof(uint16_t));
    mdr_require(&held, prefix >= 0 && prefix <= INT32_MAX, "the prefix is out of range");
    if (!mdr_require(&held, (size_t)stop <= bounds.count && (size_t)stop <= ids.count,
                     "the index is too short"))
        return mdr_finish(&held, NULL);
    size_t reached;
    Py_BEGIN_ALLOW_THREADS
    reached = scan_run(state, data.items, data.count, (size_t)prefix, (size_t)at, (size_t)first,
                       (size_t)stop, bounds.items, ids.items);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, PyLong_FromSize_t(reached));
}

static PyObject *run_taken(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *state_object, *packet_object;
    if (!PyArg_ParseTuple(args, "OO", &state_object, &packet_object)) return NULL;
    mdr_buffers held = {0};
    scan_state *state = hold_state(&held, state_object);
    mdr_array packet = mdr_input(&held, packet_object, 1);
    if (!mdr_require(&held, packet.count >= SCAN_HEADER, "the packet has no header"))
        return mdr_finish(&held, NULL);
    scan_run_taken(state, packet.items);
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *sequence(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *state_object, *data_object, *starts_object, *events_object;
    Py_ssize_t first;
    if (!PyArg_ParseTuple(args, "OOOnO", &state_object, &data_object, &starts_object, &first,
                          &events_object))
        return NULL;
    mdr_buffers held = {0};
    scan_state *state = hold_state(&held, state_object);
    mdr_array data = mdr_input(&held, data_object, 1);
    mdr_array starts = mdr_input(&held, starts_object, sizeof(int64_t));
    scan_events events = hold_events(&held, events_object);
    if (!mdr_require(&held, first >= 0, "the first packet's number is negative"))
        return mdr_finish(&held, NULL);
    size_t stop;
    Py_BEGIN_ALLOW_THREADS
    stop = scan_sequence(state, data.items, data.count, starts.items, starts.count, (size_t)first,
                         &events);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_BuildValue("nn", (Py_ssize_t)stop, (Py_ssize_t)events.count));
}

static PyObject *split(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *ids_object, *starts_object, *ends_object, *tallies_object, *out_object;
    long long prefix_bits;
    if (!PyArg_ParseTuple(args, "OOOLOO", &ids_object, &starts_object, &ends_object, &prefix_bits,
                          &tallies_object, &out_object))
        return NULL;
    mdr_buffers held = {0};
    mdr_array ids = mdr_input(&held, ids_object, sizeof(uint16_t));
    mdr_array starts = mdr_input(&held, starts_object, sizeof(int64_t));
    mdr_array ends = mdr_input(&held, ends_object, sizeof(int64_t));
    mdr_array tallies = mdr_output(&held, tallies_object, sizeof(int64_t));
    mdr_array out = mdr_output(&held, out_object, sizeof(int64_t));
    if (!mdr_require(&held,
                     ids.count && starts.count == ids.count && ends.count == ids.count &&
                         out.count == 2 * ids.count && tallies.count == SCAN_APIDS,
                     "the arrays do not match"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    scan_split(ids.items, starts.items, ends.items, ids.count, prefix_bits, tallies.items,
               out.items, (int64_t *)out.items + ids.count);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyMethodDef methods[] = {
    {"state_bytes", state_bytes, METH_NOARGS, NULL},
    {"scan", scan, METH_VARARGS, NULL},
    {"run", run, METH_VARARGS, NULL},
    {"run_taken", run_taken, METH_VARARGS, NULL},
    {"sequence", sequence, METH_VARARGS, NULL},
    {"split", split, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(scan, methods)
