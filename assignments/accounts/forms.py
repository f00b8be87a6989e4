from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.utils.translation import gettext_lazy as _

from assignments.accounts.models import Department, Role, User

PASSWORD_HELP = _("At least 8 characters, not digits alone, and not a common password.")


class LoginForm(auth_forms.AuthenticationForm):
    error_messages = auth_forms.AuthenticationForm.error_messages | {
        "invalid_login": _("The username or the password is wrong.")
    }

    def clean_username(self) -> str:
        # Sign-in attempts are counted by name, so every spelling of a name must count as one.
        return User.normalize_username(self.cleaned_data["username"])


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Activation code"),
        max_length=40,
        widget=forms.TextInput(
            {
                "class": "mono",
                "placeholder": "XXXX-XXXX-XXXX",
                "autocomplete": "off",
                "autocapitalize": "characters",
                "spellcheck": "false",
                "autofocus": True,
            }
        ),
    )


class UsernameForm(forms.ModelForm):  # type: ignore[type-arg]
    def clean_username(self) -> str:
        return User.normalize_username(self.cleaned_data["username"])


class CredentialsForm(UsernameForm, auth_forms.BaseUserCreationForm):  # type: ignore[type-arg]
    """A username and a password, chosen by their owner."""

    class Meta:
        model = User
        fields = ["username"]
        field_classes = {"username": auth_forms.UsernameField}
        help_texts = {"username": _("You will sign in with it. Letters, digits and @ . + - _ with no spaces.")}
        error_messages = {"username": {"unique": _("This username is taken. Choose another.")}}

    def __init__(self, *args: Any, record_book_codes: Sequence[str] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.record_book_codes = record_book_codes
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].help_text = ""

    def clean_password1(self) -> str:
        return _not_a_record_book_code(self.cleaned_data["password1"], self.instance, self.record_book_codes)


class AdministratorForm(CredentialsForm):
    class Meta(CredentialsForm.Meta):
        fields = ["full_name", "username"]


class PasswordForm(auth_forms.PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["old_password"].widget.attrs.pop("autofocus")
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].help_text = ""

    def clean_new_password1(self) -> str:
        return _not_a_record_book_code(self.cleaned_data["new_password1"], self.user)


class PersonForm(UsernameForm):
    """An account that the administrator makes or edits. Students come from rosters instead."""

    role = forms.ChoiceField(
        label=_("Role"),
        choices=[(role.value, role.label) for role in (Role.INSTRUCTOR, Role.STAFF, Role.ADMINISTRATOR)],
    )

    class Meta:
        model = User
        fields = ["full_name", "username", "role", "department"]
        help_texts = {
            "full_name": _("Surname first, as it should stand on grade sheets."),
            "department": _("An administrator needs none."),
        }
        error_messages = CredentialsForm.Meta.error_messages

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Courses and books would be stranded with someone who may no longer open them.
        self.fields["role"].disabled = self.instance.pk is not None


class DepartmentForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Department
        fields = ["name", "faculty", "institution"]


def _not_a_record_book_code(password: str, user: User, more_codes: Sequence[str] = ()) -> str:
    codes = [*more_codes, *(user.enrollments.values_list("code", flat=True) if user.pk else ())]
    if _letters_and_digits(password) in map(_letters_and_digits, codes):
        raise forms.ValidationError(_("Others know your record-book code, so it cannot be your password."))
    return password


def _letters_and_digits(words: str) -> str:
    return "".join(filter(str.isalnum, words.casefold()))
