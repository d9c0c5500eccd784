package suggest

import "testing"

func TestSeveral(t *testing.T) {
	names := []string{"1-22", "1-35", "1-37", "WHEELHOUSE"}
	for _, c := range []struct{ got, want string }{
		{Several(names, "1-36"), `; the nearest are "1-35", "1-37" and "1-22"`},
		{Several(names, "wheelhous"), `; the nearest is "WHEELHOUSE"`},
		{Several(names, "Engine room", "1-35"), `; the nearest is "1-35"`},
		{Several(nil, "1-36"), ""},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}
