// A Hurst map of a stack: noise on the left, its cumulative sum on the right.
newImage("movie", "32-bit random", 32, 16, 1024);
walk = newArray(32 * 16);
for (t = 1; t <= nSlices; t++) {
  setSlice(t);
  for (y = 0; y < 16; y++) for (x = 16; x < 32; x++) {
    walk[32 * y + x] += getPixel(x, y);
    setPixel(x, y, walk[32 * y + x]);
  }
}
run("FracEEG Feature Map", "methods=dfa");
makeRectangle(0, 0, 16, 16);
left = getValue("Mean");
makeRectangle(16, 0, 16, 16);
print("H: " + d2s(left, 1) + " and " + d2s(getValue("Mean"), 1));
