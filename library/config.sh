## config
# INI files, dotenv files and templates. They are read as data: nothing in them is ever run or expanded.
#
# An INI file has `[section]` lines, `key = value` lines and comments that start with `;` or `#`. Keys above
# the first section are in the section `''`. Case counts, the last of a repeated key wins, and a key with no
# `=` has an empty value. A comment may follow a value after a space, but `colour = #fff` is a value.
# A value in single quotes is taken as it is, and one in double quotes knows `\n`, `\r`, `\t`, `\"`, `\$`
# and `\\`. A file that cannot be read or understood gives a message and status 1.
# Lines may end in LF, CRLF or CR, and a no-break space around a key or after its `=` counts as a space.

import ./config/ini
import ./config/dotenv
import ./config/template
