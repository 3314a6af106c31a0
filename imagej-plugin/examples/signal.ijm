// Make a signal of known scaling, analyse it, and read the result.
run("FracEEG Generate", "kind=fgn hurst=0.8 length=16384");
run("FracEEG Analyze Signal", "table=fgn method=mfdfa order=2 q=-3:0.5:3 plot");
print("h(2) = " + d2s(getResult("h2", 0), 1));
