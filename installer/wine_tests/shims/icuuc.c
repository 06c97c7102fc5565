/* An ICU that knows no encoding. Qt asks it only for those that it has not built in. */
enum { U_UNSUPPORTED_ERROR = 16 };

__declspec(dllexport) void *ucnv_open(const char *name, int *status)
{
    *status = U_UNSUPPORTED_ERROR;
    return 0;
}
