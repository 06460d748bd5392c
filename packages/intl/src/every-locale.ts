// What `require` gets for any of the ES modules in locale/, where it cannot load them. It is not public API.
import "@digitsmith/locale-data/all";
