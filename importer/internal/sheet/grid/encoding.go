package grid

import (
	"bytes"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

func toUTF8(name string, data []byte, encoding string, findings *model.Findings) ([]byte, error) {
	data, certain := charset.FromUnicode(data)
	if encoding != "" && !certain {
		named, err := charset.Named(encoding)
		if err != nil {
			return nil, err
		}
		return named.Decode(data), nil
	}
	if utf8.Valid(data) {
		return data, nil
	}
	lines := bytes.Split(data, []byte("\n"))
	guess := charset.Guess(lines)
	// A line pasted into a UTF-8 file from elsewhere should not spoil the others.
	valid := bytes.ToValidUTF8(data, nil)
	mixed := len(valid)-utf8.RuneCount(valid) >= len(data)-len(valid)
	for i, line := range lines {
		if !utf8.Valid(line) {
			findings.Add(model.Warning, "table.encoding", model.Source{File: name, Line: i + 1},
				"The text is not UTF-8. It was read as %s, as in %.60q; if that is wrong, name the encoding with --encoding.",
				guess.Name, guess.Decode(line))
			break
		}
	}
	for i, line := range lines {
		if mixed && guess.Name == "CP1252" {
			lines[i] = decodeStrays(line, guess)
		} else if !mixed || !utf8.Valid(line) {
			lines[i] = guess.Decode(line)
		}
	}
	return bytes.Join(lines, []byte("\n")), nil
}

func decodeStrays(text []byte, singleByte charset.Charset) (decoded []byte) {
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		character := text[:size]
		if r == utf8.RuneError && size == 1 {
			character = singleByte.Decode(character)
		}
		decoded = append(decoded, character...)
		text = text[size:]
	}
	return decoded
}
