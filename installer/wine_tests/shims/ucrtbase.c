/* The one function of complex numbers that Wine 8 lacks and MinGW's library cannot supply. */
typedef struct { float re, im; } pair;

__declspec(dllexport) pair _FCbuild(float re, float im) { return (pair){re, im}; }
