namespace FinDsl.Cli.Workbench;

/// <summary>The few texts that the scripts show themselves. All others come with the server's replies.</summary>
internal static class ScriptWords
{
    public static Dictionary<string, string> In(Language language) => new()
    {
        ["working"] = language.Say("Working…", "Obliczanie…"),
        ["sending"] = language.Say("Opening the files…", "Wczytywanie plików…"),
        ["unreachable"] = language.Say(
            "The server does not answer. Is its window still open? Text that is not saved stays in this browser.",
            "Serwer nie odpowiada. Czy jego okno jest nadal otwarte? Niezapisany tekst pozostaje w tej przeglądarce."),
        ["unreadable"] = language.Say(
            "The browser could not read that. For a folder, select its files or drop a ZIP of it.",
            "Przeglądarka nie mogła tego odczytać. Zamiast folderu zaznacz jego pliki albo upuść archiwum ZIP."),
        ["noStorage"] = language.Say(
            "This browser cannot keep your text over a reload. Save or download it before you leave.",
            "Ta przeglądarka nie zachowa tekstu po odświeżeniu strony. Zapisz go albo pobierz przed jej zamknięciem."),
        ["sample"] = language.Say("a sample of invented companies", "przykład, firmy zmyślone"),
        ["wholeLibrary"] = language.Say("The library: rating, published models, legal checks", "Biblioteka: rating, modele, testy prawne"),
        ["wholeFolder"] = language.Say("All your saved models", "Wszystkie Twoje zapisane modele"),
        ["inEditor"] = language.Say("The text in the editor", "Tekst w edytorze"),
        ["folder"] = language.Say("Your models", "Twoje modele"),
        ["samples"] = language.Say("Samples", "Przykłady"),
        ["library"] = language.Say("Library", "Biblioteka"),
        ["unsaved"] = language.Say("Not saved", "Niezapisany"),
        ["saved"] = language.Say("Saved", "Zapisany"),
        ["savedWithErrors"] = language.Say(
            "Saved, with errors. Nothing is scored with your folder until they are mended.",
            "Zapisany, ale z błędami. Do ich poprawienia modele z Twojego folderu niczego nie ocenią."),
        ["readOnly"] = language.Say("Edit freely: Save makes a copy of your own", "Zmieniaj śmiało: „Zapisz” utworzy Twoją kopię"),
        ["compared"] = language.Say(
            "Beside your text is what it would change in the new version. Save replaces that version.",
            "Obok widać, co Twój tekst zmieniłby w nowej wersji. „Zapisz” ją zastąpi."),
        ["discard"] = language.Say("Discard the text that is not saved?", "Odrzucić niezapisany tekst?"),
        ["nameTaken"] = language.Say("An unsaved model has that name already.", "Tę nazwę ma już niezapisany model."),
        ["noSuchItem"] = language.Say("There is no such item. Choose one from the list.", "Nie ma takiej pozycji. Wybierz ją z listy."),
        ["editor"] = language.Say("The model's text. Escape leaves the editor.", "Tekst modelu. Klawisz Escape opuszcza edytor."),
    };
}
