function colours = rgbImage(pixels)
%RGBIMAGE A matrix of numbers of the form 0xRRGGBB as an image of red, green and blue from 0 to 1.

colours = mod(floor(cat(3, pixels / 65536, pixels / 256, pixels)), 256) / 255;
end
