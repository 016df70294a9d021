/* Gathers defmt's strings at small addresses, as its own script does for firmware. */
SECTIONS {
  .defmt 1 (INFO) : {
    . = 1;
    KEEP(*(.defmt.*));
  }
}
INSERT AFTER .comment;
