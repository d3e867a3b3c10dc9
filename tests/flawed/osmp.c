/* An OSMP sensor that echoes its view and reports one object, 2 m ahead, with the flaw that the
 * macro FLAW names. Value references: 0 to 2 the view, 3 to 5 the data. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define HAS(name) (strcmp(FLAW, name) == 0)
enum { OK = 0, ERROR = 3, ROOM = 1 << 16 };

typedef struct {
    int values[6], turn;
    unsigned char buffers[2][ROOM];
} Fmu;

/* moving_object { header { tracking_id { value: 7 } } base { position { x: 2 } } } */
static const char OBJECT[] = "\x6a\x13\x0a\x04\x0a\x02\x08\x07\x12\x0b\x12\x09\x09\0\0\0\0\0\0\0\x40";

const char *fmi2GetVersion(void) { return "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }
Fmu *fmi2Instantiate(void) { return calloc(1, sizeof(Fmu)); }
void fmi2FreeInstance(Fmu *fmu) { free(fmu); }
int fmi2Reset(Fmu *fmu) { return memset(fmu, 0, sizeof(Fmu)), OK; }

int fmi2SetInteger(Fmu *fmu, unsigned *references, size_t count, int *values) {
    while (count--) fmu->values[references[count]] = values[count];
    return OK;
}

int fmi2GetInteger(Fmu *fmu, unsigned *references, size_t count, int *values) {
    while (count--) values[count] = fmu->values[references[count]];
    return OK;
}

int fmi2DoStep(Fmu *fmu) {
    char *view = (char *)((uint64_t)(unsigned)fmu->values[1] << 32 | (unsigned)fmu->values[0]);
    int size = view ? fmu->values[2] : 0;
    if (size > ROOM / 4 || (size == 0 && HAS("needs a view"))) return ERROR;
    if (HAS("borrows")) return memcpy(fmu->values + 3, fmu->values, 3 * sizeof(int)), OK;

    fmu->turn = HAS("one buffer") ? 0 : !fmu->turn;
    unsigned char *data = fmu->buffers[fmu->turn];
    /* sensor_view, with its length in two bytes. */
    data[0] = 0x42, data[1] = size | 0x80, data[2] = size >> 7;
    if (size) memcpy(data + 3, view, size);
    memcpy(data + 3 + size, OBJECT, sizeof OBJECT - 1);
    fmu->values[3] = (uint64_t)data, fmu->values[4] = (uint64_t)data >> 32;
    fmu->values[5] = 3 + size + sizeof OBJECT - 1 - HAS("cut");
    return OK;
}

#define IDLE(name) int fmi2##name(void) { return OK; }
IDLE(SetDebugLogging) IDLE(SetupExperiment) IDLE(EnterInitializationMode) IDLE(CancelStep)
IDLE(ExitInitializationMode) IDLE(Terminate) IDLE(GetReal) IDLE(GetBoolean) IDLE(GetString)
IDLE(SetReal) IDLE(SetBoolean) IDLE(SetString) IDLE(GetFMUstate) IDLE(SetFMUstate)
IDLE(FreeFMUstate) IDLE(SerializedFMUstateSize) IDLE(SerializeFMUstate) IDLE(DeSerializeFMUstate)
IDLE(GetDirectionalDerivative) IDLE(SetRealInputDerivatives) IDLE(GetRealOutputDerivatives)
IDLE(GetStatus) IDLE(GetRealStatus) IDLE(GetIntegerStatus) IDLE(GetBooleanStatus)
IDLE(GetStringStatus)
