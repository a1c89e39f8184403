// NVRTC's interface over nvcc, which is given the same source and options. The work is done in STANDIN_WORK.
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iterator>
#include <string>

namespace {

constexpr int COMPILATION_FAILED = 6;

struct Program {
    std::string source, log, code;
};

std::string read(const std::string& name) {
    std::ifstream file(std::string(getenv("STANDIN_WORK")) + "/" + name);
    return {std::istreambuf_iterator<char>(file), {}};
}

int give(const std::string& bytes, char* target) {
    memcpy(target, bytes.data(), bytes.size());
    return 0;
}

}  // namespace

extern "C" {

int nvrtcCreateProgram(Program** program, const char* source, const char*, int, const char**, const char**) {
    *program = new Program{source, "", ""};
    return 0;
}

int nvrtcDestroyProgram(Program** program) {
    delete *program;
    *program = nullptr;
    return 0;
}

int nvrtcCompileProgram(Program* program, int count, const char** options) {
    std::ofstream(std::string(getenv("STANDIN_WORK")) + "/program.cu") << program->source;
    std::string command = "cd \"$STANDIN_WORK\" && nvcc --cubin program.cu";
    for (int i = 0; i < count; i++) command += std::string(" ") + options[i];
    int status = system((command + " >log 2>&1").c_str());
    program->log = read("log") + '\0';
    program->code = read("program.cubin");
    return status == 0 ? 0 : COMPILATION_FAILED;
}

int nvrtcGetProgramLogSize(Program* program, size_t* size) {
    *size = program->log.size();
    return 0;
}

int nvrtcGetCUBINSize(Program* program, size_t* size) {
    *size = program->code.size();
    return 0;
}

int nvrtcGetProgramLog(Program* program, char* log) { return give(program->log, log); }

int nvrtcGetCUBIN(Program* program, char* code) { return give(program->code, code); }
}
