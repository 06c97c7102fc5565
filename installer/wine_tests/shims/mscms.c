/* Colour management that fails at every call, so that Qt does without the screen's profile. */
__declspec(dllexport) void *CloseColorProfile(void) { return 0; }
__declspec(dllexport) void *GetColorProfileFromHandle(void) { return 0; }
__declspec(dllexport) void *OpenColorProfileW(void) { return 0; }
__declspec(dllexport) void *WcsCreateIccProfile(void) { return 0; }
