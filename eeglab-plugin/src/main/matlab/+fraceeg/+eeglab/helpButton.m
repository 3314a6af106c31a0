function option = helpButton(headline, paragraphs)
%HELPBUTTON The name and value that give a dialog of inputgui a Help button, which shows this text.

given = fraceeg.eeglab.asCode({headline, paragraphs});
option = {'helpcom', ['fraceeg.eeglab.showHelp(' given(3:end) ');']};
end
