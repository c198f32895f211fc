using FinDsl.Cli.Terminals;
using FinDsl.Statements;

namespace FinDsl.Cli.Options;

/// <summary>Tells the user what the readers find, and counts what was left out.</summary>
internal sealed class InputFindings(Terminal terminal)
{
    /// <summary>More would push the results off a screen. A pipe or a file gets them all.</summary>
    private const int MostOnScreen = 20;

    private const int MostNamed = 3;

    private readonly HashSet<string> _saidOfFiles = [];
    private readonly OrderedDictionary<LocalText, List<string>> _common = [];
    private long _rows;
    private long _files;
    private long _said;

    public void Add(Finding finding)
    {
        _rows += finding.Loss == Loss.Row ? 1 : 0;
        _files += finding.Loss == Loss.File ? 1 : 0;

        if (finding.IsCommon)
        {
            _common.TryAdd(finding.Message, []);
            _common[finding.Message].Add(finding.Place.File);
        }
        else if (!IsRepeated(finding))
        {
            Say(finding.Loss, finding.Place.Text, finding.Message);
        }
    }

    public ExitCode Conclude()
    {
        foreach (var (message, files) in _common)
        {
            var (named, others) = (string.Join(", ", files.Take(MostNamed)), Wording.Grouped(files.Count - MostNamed));
            var place = files.Count > MostNamed
                ? new($"{named} and {others} more", $"{named} i jeszcze {others}")
                : LocalText.Verbatim(named);
            Say(Loss.None, place, message);
        }

        if (_said > MostOnScreen && terminal.ErrorIsScreen)
        {
            var more = Wording.Grouped(_said - MostOnScreen);
            terminal.Messages.Remark(new(
                $"Messages not shown: {more}. Add 2> problems.txt to the command to get them all.",
                $"Niepokazane komunikaty: {more}. Dopisz do polecenia 2> problemy.txt, aby dostać wszystkie."));
        }

        // One file that is refused has said all there is to say.
        if (_rows > 0 || _files > 1)
        {
            LocalText?[] counts = [_files > 0 ? Noun.File.Counted(_files) : null, _rows > 0 ? Noun.Row.Counted(_rows) : null];
            var lost = LocalText.Of(language => string.Join(", ", counts.OfType<LocalText>().Select(count => count.In(language))));
            terminal.Messages.Remark(new($"Left out: {lost}.", $"Pominięto: {lost}."));
        }
        return _rows + _files > 0 ? ExitCode.Findings : ExitCode.Done;
    }

    /// <summary>Files that share a header would each repeat its warning.</summary>
    private bool IsRepeated(Finding finding)
    {
        var isWarningOfFile = finding is { Loss: Loss.None, Place.Row: 0 };
        return isWarningOfFile && !_saidOfFiles.Add(finding.Message.English);
    }

    private void Say(Loss loss, LocalText place, LocalText message)
    {
        _said++;
        if (_said > MostOnScreen && terminal.ErrorIsScreen)
            return;
        var text = new LocalText($"{place}: {message}", $"{place}: {message}");
        if (loss == Loss.None)
            terminal.Messages.Warning(text);
        else
            terminal.Messages.Error(text);
    }
}
