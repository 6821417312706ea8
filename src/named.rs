//! Enums whose variants users know by name.

/// Declares such an enum, with `ALL`, `NAMES` and `name`. It parses from and serialises to its names.
macro_rules! named {
    ($(#[$about:meta])* $visibility:vis enum $Enum:ident {
        $($(#[$remark:meta])* $Variant:ident = $name:literal,)*
    }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
        $visibility enum $Enum {
            $($(#[$remark])* #[serde(rename = $name)] $Variant,)*
        }

        #[allow(dead_code, reason = "not every enum needs each of these")]
        impl $Enum {
            $visibility const ALL: &[Self] = &[$(Self::$Variant),*];
            $visibility const NAMES: &[&str] = &[$($name),*];

            $visibility const fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }

        impl std::str::FromStr for $Enum {
            type Err = ();

            fn from_str(name: &str) -> Result<Self, ()> {
                Self::ALL.iter().copied().find(|known| known.name() == name).ok_or(())
            }
        }
    };
}
