// Arrays in and out, as in MATLAB.
run("FracEEG Macro Extensions");
random("seed", 1);
signal = newArray(8000);
for (i = 0; i < signal.length; i++) signal[i] = random("gaussian");

Ext.MFDFA1(signal, newArray(16, 32, 64, 128, 256), newArray(-2, 0, 2), 1, Hq, tq, hq, Dq, Fq);
print("Hq at q = 2: " + d2s(Hq[2], 1));

Ext.estimate("higuchi", signal, "kmax=10");
Ext.get("dimension", dimension);
print("dimension: " + d2s(dimension, 1));
