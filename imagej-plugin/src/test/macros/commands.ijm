setResult("Area", 0, 42);
run("FracEEG Generate", "kind=fbm hurst=0.3 length=4096 title=[my walk] plot");
walk = Table.getColumn("fbm", "my walk");
run("FracEEG Analyze Signal", "source=plot method=higuchi");
if (!(Table.get("Area", 0, "Results-1") == 42)) print("FAILED: " + "the user's Results are kept");
fromPlot = getResult("dimension", 0);
run("FracEEG Analyze Signal", "table=[my walk] column=fbm method=higuchi save=walk.csv");
dimension = getResult("dimension", 0);
if (!(abs(dimension - 1.7) < 0.05 && abs(fromPlot - dimension) < 1e-5)) print("FAILED: " + "fbm");
if (!(Table.size("FracEEG Curves") == 42)) print("FAILED: " + "curves");
lines = split(File.openAsString("walk.csv"), "\n");
cells = split(lines[1], ",");
if (!(parseFloat(cells[1]) == dimension)) print("FAILED: " + "all digits");

run("FracEEG Check Signal", "table=[my walk] plot");
if (getResultString("result", 2) != "walk") print("FAILED: check");
run("FracEEG Analyze Signal", "table=[my walk] surrogates=19 bootstrap=20 scales=auto convert=auto plot");
if (!(getResult("width_p", 0) >= 0.05 && getResult("h2_low", 0) < 1.3 && getResult("conversion_shift", 0) == 1)) print("FAILED: trust");

newImage("line", "32-bit black", 4096, 3, 1);
for (i = 0; i < 4096; i++) setPixel(i, 1, walk[i]);
makeLine(0, 1, 4095, 1);
run("FracEEG Analyze Signal", "source=profile method=higuchi");
if (!(abs(getResult("dimension", 0) - fromPlot) < 1e-12)) print("FAILED: " + "profile");
newImage("stack", "32-bit random", 4, 4, 4096);
for (i = 0; i < 4096; i++) { setSlice(i + 1); setPixel(2, 1, walk[i]); }
makeRectangle(2, 1, 1, 1);
run("FracEEG Analyze Signal", "source=stack method=higuchi");
if (!(abs(getResult("dimension", 0) - fromPlot) < 1e-12)) print("FAILED: " + "time course");
run("FracEEG Feature Map", "methods=higuchi,dfa maps=dimension");
if (!(getTitle() == "higuchi_dimension" && abs(getPixel(2, 1) - fromPlot) < 1e-6)) print("FAILED: " + "map");

run("FracEEG Macro Extensions");
run("FracEEG MFDFA1", "table=[my walk] scale=16,32,64,128 q=-1:1 m=2 plot");
Ext.MFDFA1(walk, newArray(16, 32, 64, 128), newArray(-1, 0, 1), 2, Hq, tq, hq, Dq, Fq);
if (!(getResult("Hq", 2) == Hq[2] && Table.get("Fq_3", 1, "FracEEG Fq") == Fq[9])) print("FAILED: " + "MFDFA1");
run("FracEEG MFDFA2", "table=[my walk] scale=7,9 plot");
Ext.MFDFA2(walk, newArray(7, 9), 1, Ht, Htbin, Ph, Dh);
if (!(Table.get("Ht_2", 5, "FracEEG Ht") == Ht[Ht.length / 2 + 5])) print("FAILED: " + "MFDFA2");

for (k = 0; k < 4; k++) {
  types = newArray("8-bit", "16-bit", "32-bit", "RGB");
  newImage("half", types[k] + " black", 300, 200, 1);
  setColor("white");
  drawLine(0, 70, 299, 70);
  makeRectangle(10, 10, 128, 128);
  run("FracEEG Analyze Image", "method=chhabrajensen2d");
  if (!(abs(getResult("dimension", 0) - 1) < 1e-12)) print("FAILED: " + "a line in " + types[k]);
}
newImage("noise", "32-bit random", 256, 256, 1);
run("FracEEG Analyze Image", "plot");
if (!(abs(getResult("h2", 0) - 1) < 0.1)) print("FAILED: " + "white noise");

run("FracEEG Open Recording", "file=[a night.edf] channels=B timerange=2,4");
if (!(Table.size("a night.edf") == 512 && Table.get("time (s)", 0, "a night.edf") == 2)) print("FAILED: " + "as a table");
sample = Table.get("B", 7, "a night.edf");
run("FracEEG Open Recording", "file=[a night.edf] as=image");
getPixelSize(unit, width, height);
if (!(getHeight() == 2 && width == 1 / 256 && getPixel(519, 1) == sample)) print("FAILED: " + "as an image");
run("FracEEG Analyze File", "file=[a night.edf] methods=dfa epoch=4 step=2");
getPixelSize(unit, width, height);
if (!(unit == "s" && width == 2 && abs(getPixel(3, 1) - getResult("dfa_hurst", 7)) < 1e-6)) print("FAILED: " + "channel by time");
saveAs("Results", "saved.csv");
if (!(indexOf(File.openAsString("saved.csv"), ",'=1+1,") > 0)) print("FAILED: " + "text stays text");

File.saveString("onset,duration,label\n0,20,rest\n20,20,task\n", "states.csv");
run("FracEEG Analyze File", "file=[a night.edf] methods=higuchi epoch=2 labels=states.csv maps=none");
run("FracEEG Compare", "states=rest,task plot");
if (!(nResults == 2 && getResult("n", 0) == 10)) print("FAILED: compare");
run("FracEEG Train", "trees=10 model=model.json plot");
if (getResult("chance", 0) != 0.5) print("FAILED: train");
run("FracEEG Predict", "file=[a night.edf] model=model.json plot");
if (!(getResult("onset", 0) == 0 && Table.size("FracEEG rows") == 40)) print("FAILED: predict");
