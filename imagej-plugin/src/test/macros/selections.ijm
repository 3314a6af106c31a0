// Noise on the left, and its cumulative sum on the right.
newImage("movie", "32-bit random", 8, 4, 1024);
setVoxelSize(0.5, 0.5, 1, "mm");
walk = newArray(32);
for (t = 1; t <= nSlices; t++) {
  setSlice(t);
  for (y = 0; y < 4; y++) for (x = 4; x < 8; x++) {
    walk[8 * y + x] += getPixel(x, y);
    setPixel(x, y, walk[8 * y + x]);
  }
}
setResult("Area", 0, 42);
run("FracEEG Analyze Signal", "source=stack method=dfa plot");
if (!(startsWith(getTitle(), "Fit"))) print("FAILED: " + "a title without the result: " + getTitle());
first = getResult("hurst", 0);
count = nImages;
run("FracEEG Analyze Signal", "source=stack method=dfa plot");
if (!(getResult("hurst", 0) == first && nImages == count)) print("FAILED: " + "the user's stack again, into the same window");

selectImage("movie");
makeOval(0, 0, 4, 4);
Roi.setName("left");
roiManager("add");
makeRectangle(4, 0, 4, 4);
Roi.setName("right");
roiManager("add");
run("FracEEG Analyze Signal", "source=stack method=dfa compact title=one");
run("FracEEG Analyze Signal", "source=stack method=dfa rois append");
if (isOpen("FracEEG Table")) print("FAILED: " + "no table of the last ROI alone");
if (!(nResults == 3 && startsWith(getResultLabel(2), "movie:right"))) print("FAILED: " + "a row for each ROI");
if (!(abs(getResult("hurst", 1) - 0.5) < 0.2 && abs(getResult("hurst", 2) - 1.5) < 0.3)) print("FAILED: " + "each ROI's own course");
run("FracEEG Analyze Signal", "source=stack method=higuchi append");
if (!(isNaN(getResult("dimension", 0)) && isNaN(getResult("hurst", 3)))) print("FAILED: " + "no zero in an empty cell");

makeOval(0, 0, 4, 4);
run("FracEEG Feature Map", "methods=dfa");
getPixelSize(unit, width, height);
if (!(isNaN(getPixel(0, 0)) && isNaN(getPixel(6, 2)) && abs(getPixel(2, 2) - 0.5) < 0.2)) print("FAILED: " + "a map of the selection");
if (!(startsWith(unit, "mm") && width == 0.5 && Overlay.size > 0)) print("FAILED: " + "calibration and its bar");
selectImage("dfa_hurst");
named = false;
for (i = 0; i < Overlay.size; i++) {
  Overlay.activateSelection(i);
  named = named || indexOf(Roi.getName, "DFA") >= 0;
}
if (!named) print("FAILED: " + "a map names its feature");
run("Select None");
run("Flatten");
if ((getPixel(6, 1) & 0xffffff) != 0xdddddd) print("FAILED: " + "NaN is grey");

newImage("patch", "32-bit random", 256, 256, 1);
makeOval(0, 0, 256, 256);
run("FracEEG Analyze Image", "append");
inside = getResult("h2", nResults - 1);
setPixel(3, 3, 1e6);
run("FracEEG Analyze Image", "append");
if (!(abs(getResult("h2", nResults - 1) - inside) < 1e-12)) print("FAILED: " + "a pixel outside the oval does not count");
